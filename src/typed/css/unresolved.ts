import { obtain } from '../../collections.js';
import type { Location } from '../../diagnostics/diagnostic.js';
import { nearest } from '../../diagnostics/wording.js';
import { levenshtein } from '../../libraries.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';
import type { Gap } from './substitute.js';
import { hasMode, variableOf } from './theme-keys.js';
import type { ThemedPage } from './themed-page.js';

export type UnresolvedCause =
  'self-reference' | 'cycle' | 'limit' | 'prefix' | 'reset' | 'other-scope' | 'external' | 'misspelt' | 'unknown';

/** A `var()` that has no value. */
export interface UnresolvedVariable {
  /** The variable that holds the reference. */
  variable: string;
  reference: string;
  cause: UnresolvedCause;
  /** The cause in words, and the way out. */
  advice: string;
  themes: string[];
  location: Location;
}

type Explanation = [cause: UnresolvedCause, advice: string];

const FROM_LIBRARY = /^--(tw|radix|reka|bits|kb|mui|mantine|chakra|bs|ion)-/;
const OVERRIDE = 'Give it a fallback, or give the key a value with "overrides".';

/** For a variable that is declared, but not where it is read. */
function explainDeclared({ reference }: Gap, sheet: Stylesheet, page: ThemedPage): Explanation | undefined {
  const key = reference.slice(2);
  if (sheet.prefix && page.declarationOf(variableOf(key, sheet)))
    return ['prefix', `prefix(${sheet.prefix}) renames it. Write var(${variableOf(key, sheet)}).`];
  if (page.cascade.inside.has(reference))
    return ['other-scope', 'It is declared below the root, which cannot see it. Use "@theme inline".'];
  const found = [...sheet.defaults, ...sheet.variables].findLast(({ name }) => name === reference);
  if (!found) return undefined;
  if (hasMode(found) || page.declarationOf(reference))
    return ['reset', 'It was reset, as by "initial". Declare it after the reset, or write its value here.'];
  const scope = found.scopes.find((each) => each.kind !== '@theme');
  const media = scope && 'marks' in scope ? scope.marks.filter(({ kind }) => kind === 'media') : [];
  const place = [...found.conditions, ...media.map(({ text }) => `@media ${text}`), scope?.selector ?? 'no rule'];
  const at = `${found.location.file}:${found.location.line}`;
  return ['other-scope', `It is declared only in ${place.join(' ')} (${at}). Give it a value in :root too.`];
}

function explain(gap: Gap, sheet: Stylesheet, page: ThemedPage): Explanation {
  const { reference, reason } = gap;
  if (reason === 'limit') return ['limit', 'Its references are too deep, or too long once put in. Shorten the chain.'];
  if (reason === 'cycle' && reference === gap.in.name)
    return ['self-reference', 'It reads itself, so it has a value only if a script or another stylesheet sets one.'];
  if (reason === 'cycle') return ['cycle', `${reference} leads back to ${gap.in.name}. Give one of them a value.`];
  const declared = explainDeclared(gap, sheet, page);
  if (declared) return declared;
  if (FROM_LIBRARY.test(reference)) return ['external', `A library or a plugin probably sets it. ${OVERRIDE}`];
  const others = [...page.cascade.root.keys()].filter((name) => name !== gap.in.name);
  const near = nearest(reference, others);
  // Names of one namespace share so much that only a near miss is a likely slip.
  const isSlip = near !== undefined && levenshtein().distance(near, reference) <= 2;
  if (reference.startsWith('--font-'))
    return ['external', `A font loader such as next/font probably sets it. ${OVERRIDE}`];
  if (isSlip) return ['misspelt', `Did you mean ${near}?`];
  const remote = sheet.remote.length > 0 ? ', unless a remote import does' : '';
  return ['unknown', `Nothing declares it${remote}. Declare it, import the file that does, or give it a fallback.`];
}

/** Each reference once, with the themes in which it has no value. */
export function findUnresolved(sheet: Stylesheet, gapsByPage: Map<ThemedPage, Gap[]>): UnresolvedVariable[] {
  const found = new Map<string, UnresolvedVariable>();
  for (const [page, gaps] of gapsByPage)
    for (const gap of gaps) {
      const { name: variable, location } = gap.in;
      const { reference } = gap;
      const { themes } = obtain(found, [reference, location.file, location.line, location.column].join(), () => {
        const [cause, advice] = explain(gap, sheet, page);
        return { variable, reference, cause, advice, themes: [], location };
      });
      if (!themes.includes(page.name)) themes.push(page.name);
    }
  return [...found.values()];
}
