import { unique } from '../collections.js';
import { themeType, themeValue } from './print-theme.js';
import type { ThemeSource, TypesOptions } from './theme-source.js';
import { type ThemeTrees, themeTrees } from './theme-tree.js';
import { block, isIdentifier, literal, objectKey, typeKey, union } from './typescript.js';

/** Words that cannot name a constant, and the names that the module uses itself. */
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports extends
  false finally for function if implements import in instanceof interface let module new null package private protected
  public require return static super switch then this throw true try typeof undefined var void while with yield
  globalThis defaultTheme selectors tailwind variants withSteps`.split(/\s+/),
);

const WITH_STEPS = `function withSteps<const Scale extends object>(
  scale: Scale,
  unit: string | undefined,
): Scale & ((steps: number) => string) {
  const spacing = (steps: number): string => {
    const step = (scale as Record<number, string | { DEFAULT?: unknown } | undefined>)[Math.abs(steps)];
    const own = typeof step === "object" ? step.DEFAULT : step;
    if (typeof own === "string") return steps < 0 ? \`calc(\${own} * -1)\` : own;
    if (unit === undefined) throw new RangeError(\`The theme has no spacing \${steps}, and no --spacing to multiply.\`);
    return \`calc(\${unit} * \${steps})\`;
  };
  return Object.defineProperties(spacing, Object.getOwnPropertyDescriptors(scale)) as Scale & typeof spacing;
}`;

function types(source: ThemeSource, trees: ThemeTrees['trees']): string[] {
  const [base] = trees;
  const variants = trees.map((tree) => `readonly ${typeKey(tree.name)}: ${themeType(tree, '  ', base)};`);
  const selectors = trees.map(({ name, selector }) => `readonly ${typeKey(name)}: ${literal(selector)};`);
  const tokens = source.tokens ?? unique([source, ...source.variants].flatMap(({ values }) => [...values.keys()]));
  return [
    `export type DefaultTheme = ${themeType(base, '')};`,
    `export type Variants = ${block(variants, '')};`,
    `export type Selectors = ${block(selectors, '')};`,
    'export type Tailwind = { readonly variants: Variants; readonly selectors: Selectors };',
    'export type Theme = Variants[ThemeName];',
    `export type ThemeName =${union(trees.map(({ name }) => name))};`,
    `export type BrandName =${union(source.brands ?? ['default'])};`,
    `export type TokenName =${union(tokens)};`,
  ];
}

function constants(trees: ThemeTrees['trees']): string[] {
  const [base] = trees;
  const variants = trees.map((tree) => `${objectKey(tree.name)}: ${themeValue(tree, '  ', base)},`);
  const selectors = trees.map(({ name, selector }) => `${objectKey(name)}: ${literal(selector)},`);
  return [
    WITH_STEPS,
    `export const defaultTheme: DefaultTheme = ${themeValue(base, '')};`,
    `export const variants: Variants = ${block(variants, '')};`,
    `export const selectors: Selectors = ${block(selectors, '')};`,
    'export const tailwind: Tailwind = { variants, selectors };',
    ...trees
      .filter(({ name }) => isIdentifier(name) && !TAKEN.has(name))
      .map(({ name }) => `export const ${name}: Variants[${literal(name)}] = variants.${name};`),
  ];
}

/** The text of `theme.ts`, without a header. */
export function themeModule(
  source: ThemeSource,
  options: TypesOptions = {},
  { trees }: ThemeTrees = themeTrees(source, options),
): string {
  return `${[...types(source, trees), ...(options.generateRuntime === false ? [] : constants(trees))].join('\n\n')}\n`;
}
