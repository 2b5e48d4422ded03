import { expect, test } from 'vitest';
import { PANEL_RULE } from '../../src/config/panel.js';
import { faultsOf } from '../../src/config/rules.js';

test.each([
  [{ locked: ['a'] }, 'Unknown key panel.locked.'],
  [{ hide: 'a' }, 'panel.hide must be a list of token globs, not "a".'],
  [{ bounds: { a: { min: 'wide' } } }, 'panel.bounds.a.min must be a number with a unit, not "wide".'],
  [{ bounds: { a: { min: '2rem', max: 16 } } }, 'panel.bounds.a has a min above its max.'],
  [{ bounds: { a: { min: 32, max: '1rem' } } }, 'panel.bounds.a has a min above its max.'],
])('%j is refused', (panel, message) => {
  expect(faultsOf(PANEL_RULE, panel, ['panel']).map((fault) => fault.message)).toEqual([message]);
});
