import { groupBy } from '../collections.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { didYouMean, listSome, show } from '../diagnostics/wording.js';

/** The one brand of a project that has none. */
export const DEFAULT_BRAND = 'default';

/** Without brands of its own, a project's diagnostics name none. */
export function hasBrands(allBrands: readonly string[]): boolean {
  return allBrands.length > 1 || allBrands[0] !== DEFAULT_BRAND;
}

/** What some system would not take as the name of one folder, or would take as another folder. */
const UNSAFE = /^$|^\.|[. ]$|[\p{Cc}/\\<>:"|?*]|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/iu;

function nameFault(name: string, alike: string[]): Diagnostic | undefined {
  if (UNSAFE.test(name) || Buffer.byteLength(name) > 255) {
    const hint = 'Rename it, using letters, digits and dashes.';
    return error('invalid-name', `The brand ${show(name)} cannot be the name of an output folder`, { hint });
  }
  if (alike.length === 1) return undefined;
  const hint = 'Rename one. On macOS and Windows they would share an output folder.';
  return error('invalid-name', `The brands ${alike.map(show).join(' and ')} differ only in letter case`, { hint });
}

/** Picks the brands that were asked for from those that a layout found, and keeps the order of `found`. */
export function selectBrands(
  found: readonly string[],
  asked: Settings['brands'],
  diagnostics: Diagnostic[],
): { brands: string[]; allBrands: string[] } {
  const allBrands = found.length > 0 ? [...found] : [DEFAULT_BRAND];
  const wanted = asked === 'all' ? allBrands : asked.map((name) => name.normalize('NFC'));
  for (const name of wanted.filter((each) => !allBrands.includes(each))) {
    const suggestion = didYouMean(name, allBrands) || startsLike(name, allBrands);
    const real =
      found.length > 0
        ? `The brands are ${listSome(allBrands, 100)}.`
        : `This project has none, so its one brand is "${DEFAULT_BRAND}".`;
    diagnostics.push(error('unknown-brand', `There is no brand ${show(name)}`, { hint: suggestion + real }));
  }
  const byCase = groupBy(allBrands, (name) => name.toLowerCase());
  const brands = allBrands.filter((name) => {
    if (!wanted.includes(name)) return false;
    const fault = nameFault(name, byCase.get(name.toLowerCase()) as string[]);
    if (fault) diagnostics.push(fault);
    return !fault;
  });
  return { brands, allBrands };
}

function startsLike(name: string, brands: string[]): string {
  const match = brands.find((brand) => brand.toLowerCase().startsWith(name.toLowerCase()));
  return match === undefined ? '' : `Did you mean "${match}"? `;
}
