import { boundsFault } from '../values/bounds.js';
import {
  either,
  type Fault,
  faultsOf,
  fields,
  listOf,
  matching,
  nameOf,
  off,
  positiveNumber,
  type Rule,
  recordOf,
  text,
} from './rules.js';

/** A number is in px for a length and in ms for a time. Text has its own unit: `"2rem"`. */
export interface PanelBounds {
  min?: number | string;
  max?: number | string;
  /** The slider's step, in the unit that it shows. */
  step?: number;
}

/** Every glob is of token paths, as in `color.brand.*`. */
export interface PanelConfig {
  /** Titles to the tokens under them. These groups come first, in this order. */
  groups?: Record<string, string | string[]>;
  /** Tokens that come first in their group, in this order. */
  order?: string[];
  /** Tokens that get no control. */
  hide?: string[];
  /** Tokens that are shown, and cannot be edited. */
  lock?: string[];
  /** Where several globs match, the last holds. */
  bounds?: Record<string, PanelBounds>;
}

const glob = text('a token glob');
const globs = listOf(glob, 'a list of token globs');
const limit = either(
  { expected: 'a number', fits: Number.isFinite },
  matching(/^-?(?:\d+\.?\d*|\.\d+)(?:[a-z]*|%)$/, 'a number with a unit', 'Write it as in "2rem" or "300ms".'),
);
const boundsFields = fields<PanelBounds>({ min: limit, max: limit, step: positiveNumber });

const bounds: Rule = {
  ...boundsFields,
  inspect(value: PanelBounds, pointer): Fault[] {
    const faults = faultsOf(boundsFields, value, pointer);
    const { min, max } = value;
    if (faults.length > 0 || min === undefined || max === undefined) return faults;
    // Either may be the one that has the unit.
    if (boundsFault(String(min), { max }, 16) !== 'above' && boundsFault(String(max), { min }, 16) !== 'below')
      return [];
    return [{ pointer, part: 'value', message: `${nameOf(pointer)} has a min above its max.`, hint: 'Swap them.' }];
  },
};

export const PANEL_RULE: Rule = either(
  fields<PanelConfig>(
    {
      groups: recordOf(either(glob, globs), 'an object from titles to token globs'),
      order: globs,
      hide: globs,
      lock: globs,
      bounds: recordOf(bounds, 'an object from token globs to bounds'),
    },
    { hidden: 'Did you mean "hide"?', locked: 'Did you mean "lock"?' },
  ),
  off,
);
