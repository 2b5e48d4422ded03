import type { CssNode } from '../values/css-node.js';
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

function printPretty(nodes: readonly CssNode[], indent: string, lines: string[], comments: boolean): void {
  let previous: CssNode | undefined;
  for (const node of nodes) {
    if (previous && (node.kind === 'rule' || previous.kind === 'rule')) lines.push('');
    previous = node;
    if (comments && node.kind !== 'statement' && node.comment)
      lines.push(`${indent}/* ${commentText(node.comment)} */`);
    if (node.kind === 'declaration') {
      lines.push(`${indent}${node.property}: ${node.value}${node.important ? ' !important' : ''};`);
    } else if (node.kind === 'statement') {
      lines.push(`${indent}${node.text};`);
    } else {
      const selectors = node.selector.startsWith('@') ? [node.selector] : splitTopLevel(node.selector, ',');
      lines.push(`${indent}${selectors.join(`,\n${indent}`)} {`);
      printPretty(node.nodes, `${indent}  `, lines, comments);
      lines.push(`${indent}}`);
    }
  }
}

function printTight(nodes: readonly CssNode[], pieces: string[], comments: boolean): void {
  for (const node of nodes) {
    if (comments && node.kind !== 'statement' && node.comment) pieces.push(`/* ${commentText(node.comment)} */`);
    if (node.kind === 'declaration') {
      // An empty variable needs its space in older browsers.
      pieces.push(`${node.property}:${node.value || ' '}${node.important ? '!important' : ''};`);
    } else if (node.kind === 'statement') {
      pieces.push(`${node.text};`);
    } else {
      pieces.push(`${node.selector}{`);
      printTight(node.nodes, pieces, comments);
      pieces.push('}');
    }
  }
}

function oneLine(node: CssNode, comments: boolean): string {
  const pieces: string[] = [];
  printTight([node], pieces, comments);
  return pieces.join('');
}

export function print(nodes: readonly CssNode[], { minify, outputOptions }: PrintOptions): string {
  const { showComments = true, formatCSS = true } = outputOptions ?? {};
  const pieces: string[] = [];
  if (minify) printTight(nodes, pieces, false);
  else if (formatCSS) printPretty(nodes, '', pieces, showComments);
  else for (const node of nodes) pieces.push(oneLine(node, showComments));
  pieces.push(minify ? '\n' : '');
  // The escape means the same in CSS, and keeps a value from ending a `<style>` element that the file is put in.
  return pieces.join(minify ? '' : '\n').replace(/<\/(?=style)/gi, '<\\/');
}
