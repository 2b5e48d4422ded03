import type { AtRule, Container } from 'postcss';
import { postcss } from '../libraries.js';
import type { Source } from './sources.js';

/** The selectors and at-rules that a variant wraps around its content, outermost first. It may have several. */
export type Wrapping = string[];

const BUILT_IN: [string, Wrapping[]][] = [
  ['dark', [['@media (prefers-color-scheme: dark)']]],
  ['contrast-more', [['@media (prefers-contrast: more)']]],
  ['contrast-less', [['@media (prefers-contrast: less)']]],
];

function slotsIn(container: Container): Wrapping[] {
  return (container.nodes ?? []).flatMap((node): Wrapping[] => {
    if (node.type === 'atrule' && node.name === 'slot') return [[]];
    if (node.type !== 'rule' && node.type !== 'atrule') return [];
    const prelude = node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`;
    return slotsIn(node).map((inner) => [prelude, ...inner]);
  });
}

/** Early releases of Tailwind 4 defined a variant with `@variant`, which still works at the top level. */
export function definesVariant(node: AtRule): boolean {
  if (node.name === 'custom-variant') return true;
  return node.name === 'variant' && node.parent?.type === 'root' && (!node.nodes || slotsIn(node).length > 0);
}

function addVariants(source: Source, variants: Map<string, Wrapping[]>): void {
  source.root.walkAtRules((node) => {
    const imported = source.imports.get(node)?.source;
    if (imported) addVariants(imported, variants);
    if (!definesVariant(node)) return;
    const [, name = '', short] = /^([^\s(]+)\s*(?:\((.*)\))?$/s.exec(node.params.trim()) ?? [];
    const parts = short === undefined ? undefined : postcss().list.comma(short);
    variants.set(name, parts?.map((part) => [part]) ?? slotsIn(node));
  });
}

/** A variant holds in the whole stylesheet, also above its definition. */
export function variantsOf(source: Source): Map<string, Wrapping[]> {
  const variants = new Map(BUILT_IN);
  addVariants(source, variants);
  return variants;
}
