import type { ThemeValue } from './theme-source.js';
import type { Group, ThemeTree } from './theme-tree.js';
import { block, docComment, literal, objectKey, typeKey } from './typescript.js';

type Node = Group | ThemeValue;

/** The part of the default theme that a variant's part is written against, and how code refers to it. */
interface Base {
  group: Group;
  reference: string;
}

function isSame(a: Node, b: Node | undefined): boolean {
  if (a === b) return true;
  if (a instanceof Map) return b instanceof Map && a.size === b.size && [...a].every(([k, v]) => isSame(v, b.get(k)));
  return b !== undefined && !(b instanceof Map) && a.value === b.value;
}

function below(base: Base | undefined, name: string): Base | undefined {
  const group = base?.group.get(name);
  return base && group instanceof Map ? { group, reference: `${base.reference}[${literal(name)}]` } : undefined;
}

/** A variant spells out only what it changes, so the file grows with the differences and not with the variants. */
function changesOf(group: Group, base: Base | undefined, forced?: string): [string, Node][] {
  return [...group].filter(([name, node]) => name === forced || !isSame(node, base?.group.get(name)));
}

function typeText(group: Group, base: Base | undefined, indent: string, spacing?: Spacing): string {
  const changes = changesOf(group, base, spacing?.forced);
  const members = changes.map(([name, node]) => {
    const start = `readonly ${typeKey(name)}: `;
    if (!(node instanceof Map)) return `${docComment(node, `${indent}  `)}${start}${literal(node.value)};`;
    const inner = typeText(node, below(base, name), `${indent}  `);
    return `${start}${inner}${spacing && name === 'spacing' ? ` & ${spacing.signature}` : ''};`;
  });
  if (!base || changes.length === group.size) return block(members, indent);
  // `Omit` also takes the call signature off `spacing`, which gets its own.
  const omitted = changes.map(([name]) => literal(name)).join(' | ') || 'never';
  return `Omit<${base.reference}, ${omitted}> & ${block(members, indent)}`;
}

function valueText(group: Group, base: Base | undefined, indent: string, spacing?: Spacing): string {
  const changes = changesOf(group, base, spacing?.forced);
  const members = changes.map(([name, node]) => {
    const text = node instanceof Map ? valueText(node, below(base, name), `${indent}  `) : literal(node.value);
    return `${objectKey(name)}: ${spacing && name === 'spacing' ? `withSteps(${text}, ${spacing.unit})` : text},`;
  });
  return block(base && changes.length < group.size ? [`...${base.reference},`, ...members] : members, indent);
}

/** How a theme's `spacing` is made callable. `forced` has it written even where its values are the default's. */
interface Spacing {
  signature: string;
  unit: string;
  forced?: 'spacing';
}

function spacingOf({ sections, spacingUnit }: ThemeTree, base: ThemeTree | undefined): Spacing {
  const steps = [...(sections.get('spacing') as Group)]
    .filter(
      ([name, node]) =>
        /^\d/.test(name) && String(Number(name)) === name && (!(node instanceof Map) || node.has('DEFAULT')),
    )
    .flatMap(([name]) => (name === '0' ? name : [name, `-${name}`]));
  return {
    signature: `((steps: ${spacingUnit === undefined ? steps.join(' | ') || 'never' : 'number'}) => string)`,
    unit: spacingUnit === undefined ? 'undefined' : literal(spacingUnit),
    forced: base && base.spacingUnit !== spacingUnit ? 'spacing' : undefined,
  };
}

function isDefault(tree: ThemeTree, base: ThemeTree): boolean {
  return tree.spacingUnit === base.spacingUnit && isSame(tree.sections, base.sections);
}

/** A theme's type. A variant's is written against the default theme, `base`. */
export function themeType(tree: ThemeTree, indent: string, base?: ThemeTree): string {
  if (base && isDefault(tree, base)) return 'DefaultTheme';
  const against = base && { group: base.sections, reference: 'DefaultTheme' };
  return typeText(tree.sections, against, indent, spacingOf(tree, base));
}

/** A theme's object, likewise. */
export function themeValue(tree: ThemeTree, indent: string, base?: ThemeTree): string {
  if (base && isDefault(tree, base)) return 'defaultTheme';
  const against = base && { group: base.sections, reference: 'defaultTheme' };
  return valueText(tree.sections, against, indent, spacingOf(tree, base));
}
