import { posix } from 'node:path';
import type { CompiledBrand } from '../compile/compilation.js';
import type { OutputFile } from '../emit/output-file.js';
import { print } from '../emit/print.js';
import type { Token } from '../model/token.js';
import { type Claim, classFor } from '../processors/tailwind/wanted-key.js';
import type { CssNode } from '../values/css-node.js';

/** A comment or an import. Being sticky, it stops at the first rule, and so never reads a token's value. */
const PREAMBLE = /\s*(?:\/\*.*?\*\/|@import ["']([^"']+)["'][^;]*;)/gsy;

/** A generated file with the files that it imports put in, since Tailwind would look for them on disk. */
export function inlineImports(files: readonly OutputFile[], path: string): string {
  const file = files.find((each) => each.path === path);
  if (!file) throw new Error(`${path} is imported, but was not generated`);
  return file.content.replace(PREAMBLE, (_, target?: string) =>
    target?.startsWith('.') ? inlineImports(files, posix.join(posix.dirname(path), target)) : '',
  );
}

/**
 * A brand's Tailwind theme with only some of its keys and class tokens, which loads in the same short time however
 * large the brand is. It can be had from a compilation that has faults.
 */
export function themeExcerpt(brand: CompiledBrand, claims: readonly Claim[], classTokens: readonly Token[]): string {
  const { theme, outputs } = brand;
  const keys = new Set(claims.map(({ text }) => text));
  const utilities = new Set(claims.flatMap((claim) => [`@utility ${claim.text}`, `@utility ${classFor(claim)}`]));
  const isKept = (node: CssNode): boolean => {
    if (node.kind !== 'declaration') return true;
    const end = node.property.indexOf('--', 2);
    const key = node.property.slice(2, end < 0 ? undefined : end);
    return keys.has(key) || !theme?.keys.has(key);
  };
  const nodes = (theme?.nodes ?? []).flatMap((node): CssNode[] => {
    if (node.kind !== 'rule') return [node];
    if (node.selector.startsWith('@theme')) return [{ ...node, nodes: node.nodes.filter(isKept) }];
    return !node.selector.startsWith('@utility') || utilities.has(node.selector) ? [node] : [];
  });
  const classes = classTokens.flatMap((token) => {
    const { rules = [], component = [] } = outputs.of(token);
    return rules.concat(component);
  });
  return print([...nodes, ...classes], { minify: true });
}
