import type { Path } from './key-paths.js';
import { camelCase } from './sections.js';
import type { ThemeOverrides, TypesOptions } from './theme-source.js';

export interface Override {
  /** As the options name it. */
  theme: string;
  path: string;
  value: string;
}

function flatten(theme: string, overrides: ThemeOverrides, within: string): Override[] {
  return Object.entries(overrides).flatMap(([key, value]) =>
    typeof value === 'object'
      ? flatten(theme, value, `${within}${key}.`)
      : { theme, path: within + key, value: String(value) },
  );
}

export function overridesOf({ overrides = {} }: TypesOptions): Override[] {
  return Object.entries(overrides).flatMap(([theme, each]) => flatten(theme, each, ''));
}

/** Whether an override names this theme, by its property, by its name in kebab-case or by its selector. */
export function namesTheme({ theme }: Override, name: string, selector: string): boolean {
  const plain = (text: string): string => text.replace(/["']/g, '');
  return camelCase(theme) === name || plain(theme) === plain(selector) || (theme === 'base' && name === 'default');
}

/** Dotted paths to keys. A final `DEFAULT`, and the `size` of a font size, may be left out. */
export function keysByPath(paths: ReadonlyMap<string, Path>): Map<string, string> {
  const exact = [...paths].map(([key, path]): [string, string] => [path.join('.'), key]);
  const short = exact.map(([path, key]): [string, string] => [
    path.replace(path.startsWith('fontSize.') ? /(?:\.DEFAULT)?\.size$/ : /\.DEFAULT$/, ''),
    key,
  ]);
  return new Map([['spacing.base', 'spacing'], ...short, ...exact]);
}
