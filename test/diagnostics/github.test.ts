import { expect, test } from 'vitest';
import { error, warning } from '../../src/diagnostics/diagnostic.js';
import { githubAnnotations } from '../../src/diagnostics/github.js';

test("users' text cannot end an annotation or start another, and paths are from the checkout", () => {
  const location = { file: 'tokens/a,b: 100%.json', line: 3, column: 5 };
  const findings = [
    error('invalid-value', '50% bad\r\n::error::forged', { hint: 'Mend it.', location, brands: ['acme'] }),
    warning('unused-config', 'Unused', { hint: 'Remove it.' }),
  ];
  expect(githubAnnotations(findings, '/repo/app', '/repo').split('\n')).toEqual([
    '::error file=app/tokens/a%2Cb%3A 100%25.json,line=3,col=5,title=synapse invalid-value::50%25 bad%0D%0A::error::forged%0ABrands: acme%0AMend it.',
    '::warning title=synapse unused-config::Unused%0ARemove it.',
    '',
  ]);
});
