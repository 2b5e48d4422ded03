import { append, compareText, obtain } from '../collections.js';
import { type Diagnostic, mergeDiagnostics } from '../diagnostics/diagnostic.js';
import { count } from '../diagnostics/wording.js';
import { LIMITS } from '../limits.js';
import type { Brand } from './model.js';
import type { Fault, Token } from './token.js';

/** Looking for the nearest name is slow. After this many comparisons, the remaining faults get no suggestion. */
const MOST_COMPARISONS = 2_000_000;

function byPlace({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  return compareText(a?.file ?? '', b?.file ?? '') || (a?.line ?? 0) - (b?.line ?? 0);
}

function faulty(tokens: Token[]): Token[] {
  return tokens.filter(({ faults }) => faults.length > 0);
}

/** Each fault, with the brands that have it. */
function faultsOf(shared: Brand, brands: readonly Brand[]): Map<Fault, Brand[]> {
  const found = new Map<Fault, Brand[]>();
  const inShared = faulty(shared.own);
  for (const brand of brands) {
    const tokens = [...inShared.filter((token) => brand.get(token.id) === token), ...faulty(brand.own)];
    for (const { faults } of tokens) for (const fault of faults) append(found, fault, brand);
  }
  return found;
}

/** The faults of the brands' tokens, in the order of their files. One that several brands share is described once. */
export function diagnosticsOf(shared: Brand, brands: readonly Brand[]): Diagnostic[] {
  const kinds = new Map<string, { listed: Diagnostic[]; more: number }>();
  let comparisons = 0;
  const idsOf = ({ tokens }: Brand): string[] => {
    comparisons += tokens.length;
    return comparisons <= MOST_COMPARISONS ? tokens.map(({ id }) => id) : [];
  };
  for (const [fault, having] of faultsOf(shared, brands)) {
    const diagnostic = fault(() => idsOf(having[0] as Brand));
    const kind = obtain(kinds, `${diagnostic.severity} ${diagnostic.code}`, () => ({ listed: [], more: 0 }));
    if (kind.listed.length < LIMITS.faultsPerKind)
      kind.listed.push({ ...diagnostic, brands: having.map(({ name }) => name) });
    else kind.more++;
  }
  const rest = [...kinds.values()].flatMap(({ listed: [first], more }): Diagnostic[] => {
    if (!first || more === 0) return [];
    const { severity, code } = first;
    return [
      {
        severity,
        code,
        message: `${count(more, `more ${code} ${severity}`)} went unlisted`,
        hint: 'Mend those above, and run again.',
      },
    ];
  });
  return [...mergeDiagnostics([...kinds.values()].flatMap(({ listed }) => listed)).sort(byPlace), ...rest];
}
