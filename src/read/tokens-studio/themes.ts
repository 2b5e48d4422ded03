import { type Diagnostic, error, type Location, warning } from '../../diagnostics/diagnostic.js';
import { count, didYouMean, listSome, show } from '../../diagnostics/wording.js';
import { childOf, entriesOf, isObject, type Json, type Pointer } from '../../values/json.js';
import { kebabCase } from '../../values/names.js';
import { THEME_AXIS } from '../axes.js';
import type { Condition } from '../source.js';
import { type Companion, setFinder, type TokenSet } from './sets.js';

export type Status = 'source' | 'enabled';

export interface Theme extends Condition {
  sets: Map<TokenSet, Status>;
}

const SHAPE = 'Each theme needs a "name" and "selectedTokenSets". Export the tokens from Tokens Studio again.';

function locate({ file, pointer }: Companion, ...below: Pointer): Location {
  return file.locate([...pointer, ...below], 'key');
}

function conditionOf(entry: Json): Condition | string {
  const [name, group] = [childOf(entry, 'name'), childOf(entry, 'group')];
  if (typeof name !== 'string' && typeof name !== 'number') return 'has no name';
  if (!isObject(childOf(entry, 'selectedTokenSets'))) return 'has no "selectedTokenSets"';
  const axis = typeof group === 'string' && group.trim() !== '' ? kebabCase(group) : THEME_AXIS;
  const context = kebabCase(String(name));
  if (axis && context) return { axis, context };
  return `needs a letter or a digit in ${show(context ? group : name)}`;
}

function missingSets(missing: Map<string, number>, from: Companion, sets: readonly TokenSet[]): Diagnostic {
  const [name, index] = [...missing][0] as [string, number];
  const message = `$themes names ${count(missing.size, 'set')} that the export does not have: ${listSome([...missing.keys()])}`;
  const known = sets.map((set) => set.name);
  return warning('invalid-themes', message, {
    hint: `${didYouMean(name, known)}Add what is missing, or save the themes again in Tokens Studio.`,
    location: locate(from, index, 'selectedTokenSets', name),
  });
}

/** The themes of an export, each with the sets that it uses. Empty where none of them uses a set that exists. */
export function readThemes(from: Companion | undefined, sets: readonly TokenSet[], diagnostics: Diagnostic[]): Theme[] {
  if (from?.data === undefined || from.data === null) return [];
  if (!Array.isArray(from.data)) {
    if (!isObject(from.data) || Object.keys(from.data).length > 0)
      diagnostics.push(error('invalid-themes', '$themes is not a list', { hint: SHAPE, location: locate(from) }));
    return [];
  }
  const find = setFinder(sets);
  const themes = new Map<string, Theme>();
  const missing = new Map<string, number>();
  for (const [index, entry] of from.data.entries()) {
    const report = (make: typeof error, problem: string, hint: string, ...below: Pointer): void => {
      const location = locate(from, index, ...below);
      diagnostics.push(make('invalid-themes', `Theme ${index + 1} of $themes ${problem}`, { hint, location }));
    };
    const condition = conditionOf(entry);
    if (typeof condition === 'string') {
      report(error, condition, SHAPE);
      continue;
    }
    const key = `${condition.axis}="${condition.context}"`;
    if (themes.has(key)) {
      report(warning, `is left out, because an earlier one is also ${key}`, 'Rename one of the two.', 'name');
      continue;
    }
    const theme: Theme = { ...condition, sets: new Map() };
    themes.set(key, theme);
    for (const [name, status] of entriesOf(childOf(entry, 'selectedTokenSets'))) {
      if (status === 'disabled') continue;
      const set = find(name);
      if (status !== 'source' && status !== 'enabled') {
        const hint = 'Write "enabled", "source" or "disabled".';
        report(error, `gives the set ${show(name)} the status ${show(status)}`, hint, 'selectedTokenSets', name);
      } else if (set) theme.sets.set(set, status);
      else if (!missing.has(name)) missing.set(name, index);
    }
  }
  if (missing.size > 0) diagnostics.push(missingSets(missing, from, sets));
  return [...themes.values()].some((theme) => theme.sets.size > 0) ? [...themes.values()] : [];
}
