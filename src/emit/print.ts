import type { CssNode, Declaration, Rule } from '../values/css-node.js';
import { splitTopLevel } from '../values/syntax.js';

export interface PrintOptions {
  minify: boolean;
  outputOptions?: { showComments: boolean; formatCSS: boolean };
}

/** Text that cannot end its comment, nor a `<style>` element around the file. */
function commentText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|<(?=[/!])/g, '$& ')
    .trim();
}

/** The escape means the same in CSS, and keeps a value from ending a `<style>` element that the file is put in. */
function inert(css: string): string {
  return css.includes('</') ? css.replace(/<\/(?=style)/gi, '<\\/') : css;
}

interface Style {
  /** Indented, with a line for each declaration. */
  isPretty: boolean;
  comments: boolean;
}

const INDENT = '  ';

function commentOf({ comment }: Declaration | Rule, indent: string, { isPretty, comments }: Style): string {
  if (!comments || !comment) return '';
  return isPretty ? `${indent}/* ${commentText(comment)} */\n` : `/* ${commentText(comment)} */`;
}

function declarationText(node: Declaration, indent: string, style: Style): string {
  const { property, value, important } = node;
  const comment = commentOf(node, indent, style);
  // An empty variable needs its space in older browsers.
  if (!style.isPretty) return [comment, property, ':', inert(value) || ' ', important ? '!important;' : ';'].join('');
  return [comment, indent, property, ': ', inert(value), important ? ' !important;\n' : ';\n'].join('');
}

function printRule(node: Rule, indent: string, style: Style, pieces: string[]): void {
  const selector = inert(node.selector);
  const selectors = selector.startsWith('@') ? [selector] : splitTopLevel(selector, ',');
  const opening = style.isPretty ? `${indent}${selectors.join(`,\n${indent}`)} {\n` : `${selector}{`;
  pieces.push(commentOf(node, indent, style), opening);
  printNodes(node.nodes, indent + INDENT, style, pieces);
  pieces.push(style.isPretty ? `${indent}}\n` : '}');
}

function printNodes(nodes: readonly CssNode[], indent: string, style: Style, pieces: string[]): void {
  let previous: CssNode['kind'] | undefined;
  for (const node of nodes) {
    if (style.isPretty && previous && (node.kind === 'rule' || previous === 'rule')) pieces.push('\n');
    previous = node.kind;
    if (node.kind === 'rule') {
      printRule(node, indent, style, pieces);
    } else if (node.kind === 'statement') {
      pieces.push(style.isPretty ? `${indent}${inert(node.text)};\n` : `${inert(node.text)};`);
    } else if (indent === INDENT) {
      node.printed ??= declarationText(node, indent, style);
      pieces.push(node.printed);
    } else {
      pieces.push(declarationText(node, indent, style));
    }
  }
}

/** Prints nodes after `header`. The same nodes must always be printed with the same options. */
export function print(nodes: readonly CssNode[], { minify, outputOptions }: PrintOptions, header = ''): string {
  const { showComments = true, formatCSS = true } = outputOptions ?? {};
  const style = { isPretty: formatCSS && !minify, comments: showComments && !minify };
  const pieces = [header];
  if (style.isPretty) {
    printNodes(nodes, '', style, pieces);
    return pieces.join('');
  }
  for (const node of nodes) {
    printNodes([node], '', style, pieces);
    if (!minify) pieces.push('\n');
  }
  if (minify) pieces.push('\n');
  return pieces.join('');
}
