import type { Colors } from 'picocolors/types.js';
import { formatLocation, printable } from '../diagnostics/format.js';
import { listSome } from '../diagnostics/wording.js';
import { describePlaces, type Extent, type Place } from '../inspect/places.js';
import type { Explanation } from './explanation.js';

export interface TextOptions {
  extent: Extent;
  colors: Colors;
  /** Cut no list or value short. */
  verbose: boolean;
}

type Row = [text: string, note?: string];

const MOST_ROWS = 40;
const MOST_CLASSES = 6;
/** Notes line up after texts up to this long. */
const COLUMN = 60;

function section(title: string, rows: Row[], { colors, verbose }: TextOptions): string[] {
  if (rows.length === 0) return [];
  const shown = verbose || rows.length <= MOST_ROWS + 1 ? rows : rows.slice(0, MOST_ROWS);
  const width = shown.reduce((most, [{ length }]) => (length > COLUMN ? most : Math.max(most, length)), 0);
  const lines = shown.map(([text, note]) =>
    note ? `  ${printable(text).padEnd(width)}  ${colors.dim(printable(note))}` : `  ${printable(text)}`,
  );
  const more = shown === rows ? [] : [`  … and ${rows.length - shown.length} more; --verbose prints them all`];
  return ['', colors.bold(title), ...lines, ...more];
}

function heading({ token, type, tier, description, deprecated }: Explanation, colors: Colors): string[] {
  const notice = typeof deprecated === 'string' ? `Deprecated: ${deprecated}` : deprecated && 'Deprecated.';
  return [
    `${colors.bold(colors.cyan(printable(token)))}  ${colors.dim(`${type}, ${tier} tier`)}`,
    ...(description ? [`  ${printable(description)}`] : []),
    ...(notice ? [`  ${colors.yellow(printable(notice))}`] : []),
  ];
}

function definitionRows({ definitions }: Explanation, verbose: boolean): Row[] {
  return definitions.map(({ location, brand, theme, value }) => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    const written = verbose || text.length <= 60 ? text : `${text.slice(0, 59)}…`;
    const scope = [brand, theme].filter(Boolean).join(': ');
    return [formatLocation(location), scope ? `${written}  (${scope})` : written];
  });
}

/** An explanation for a terminal. */
export function explanationText(explanation: Explanation, options: TextOptions): string {
  const { variable, values, aliases, references, classes, dependents } = explanation;
  const { extent, colors, verbose } = options;
  const at = (where: Place[]): string => describePlaces(where, extent, String);
  const only = (brands: string[]): string => (brands.length < extent.size ? `in ${listSome(brands)}` : '');
  const inChains = new Set(aliases.flatMap(({ chain }) => chain));
  const names: Row[] = [
    ...(explanation.private ? [['It is private: its value is put in where it is used.'] satisfies Row] : []),
    ...(variable ? [[variable, 'variable'] satisfies Row] : []),
    ...classes.flatMap(({ key, brands }): Row[] => (key ? [[key, `theme key ${only(brands)}`.trim()]] : [])),
  ];
  const sections: Record<string, Row[]> = {
    Value: values.map(({ property, value, where }) => [
      `${property ? `${property}: ` : ''}${value ?? '(no value)'}`,
      at(where),
    ]),
    'Alias chain': aliases.map(({ chain, where }) => [chain.join(' → '), at(where)]),
    'Refers to': references.filter((id) => !inChains.has(id)).map((id) => [id]),
    'Defined and overridden': definitionRows(explanation, verbose),
    Names: names,
    Classes: classes.map(({ names: all, brands }) => [
      listSome(all, verbose ? all.length : MOST_CLASSES) || '(none works)',
      only(brands),
    ]),
    'Used by': dependents.map((each) => [
      each.token,
      [each.class, each.via && `through ${each.via}`, only(each.brands)].filter(Boolean).join(', '),
    ]),
  };
  if (dependents.length === 0) sections['Used by'] = [['No other token.']];
  const body = Object.entries(sections).flatMap(([title, rows]) => section(title, rows, options));
  return [...heading(explanation, colors), ...body].join('\n');
}
