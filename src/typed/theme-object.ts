import type { MAIN_SECTIONS } from '../config/typed-options.js';
import type { ThemeSource, TypesOptions } from './theme-source.js';
import { type Group, type ThemeTree, themeTrees } from './theme-tree.js';

export interface ThemeGroup {
  readonly [name: string]: string | ThemeGroup;
}

/** `spacing(4)` is the length of `p-4`. */
export type Spacing = ThemeGroup & ((steps: number) => string);

/** A theme whose names are not known until run time. The generated `theme.ts` has the exact type. */
export type Theme = { readonly [Name in keyof typeof MAIN_SECTIONS | 'keyframes']: ThemeGroup } & {
  readonly spacing: Spacing;
  readonly [section: string]: ThemeGroup;
};

export interface ThemeObjects {
  variants: { default: Theme; [name: string]: Theme };
  selectors: { default: string; [name: string]: string };
}

function objectOf(group: Group): ThemeGroup {
  return Object.fromEntries(
    [...group].map(([name, node]) => [name, node instanceof Map ? objectOf(node) : node.value]),
  );
}

/** The generated module holds the same function as text, since it imports nothing. A test holds the two together. */
function spacingOf(scale: ThemeGroup, unit: string | undefined): Spacing {
  const spacing = (steps: number): string => {
    const step = scale[Math.abs(steps)];
    const own = typeof step === 'object' ? step.DEFAULT : step;
    if (typeof own === 'string') return steps < 0 ? `calc(${own} * -1)` : own;
    if (unit === undefined) throw new RangeError(`The theme has no spacing ${steps}, and no --spacing to multiply.`);
    return `calc(${unit} * ${steps})`;
  };
  // Assignment would fail for `name` and `length`, which a function has already.
  return Object.defineProperties(spacing, Object.getOwnPropertyDescriptors(scale)) as Spacing;
}

function themeOf({ sections, spacingUnit }: ThemeTree): Theme {
  const theme = objectOf(sections);
  return { ...theme, spacing: spacingOf(theme.spacing as ThemeGroup, spacingUnit) } as Theme;
}

/** What the generated module exports as `tailwind`. */
export function themeObjects(source: ThemeSource, options: TypesOptions = {}): ThemeObjects {
  const { trees } = themeTrees(source, options);
  return {
    variants: Object.fromEntries(trees.map((tree) => [tree.name, themeOf(tree)])),
    selectors: Object.fromEntries(trees.map(({ name, selector }) => [name, selector])),
  } as ThemeObjects;
}
