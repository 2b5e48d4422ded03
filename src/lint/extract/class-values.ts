import type { CallExpression, Node, ObjectExpression, OptionalCallExpression } from '@babel/types';
import { APART, type Glue, type Range, type Source } from './source.js';
import { dottedName, rangeOf, resolve, returnsOf, type Scope, scopeWithin, unwrap } from './syntax-tree.js';

/** A piece of a string that is put together: text in the file, or an expression. Undefined if it did not parse. */
export type Piece = Range | Node | undefined;

/** Calls that give back the classes of their first argument. */
const WRAPPER = /(?:^|\.)(?:computed|ref|useMemo|createMemo|\$derived|\$derived\.by|\$state)$/;
/** Methods that keep the classes of the list or string that they are called on. */
const KEEPING_METHOD = /\.(?:join|filter|flat|trim|concat)$/;

function isExpression(piece: Piece): piece is Node {
  return piece !== undefined && 'type' in piece;
}

function piecesOf(node: Node): Piece[] | undefined {
  if (node.type === 'StringLiteral') return [rangeOf(node, 1)];
  if (node.type === 'BinaryExpression' && node.operator === '+') return [node.left, node.right];
  if (node.type !== 'TemplateLiteral') return undefined;
  return node.quasis.flatMap((quasi, i) => [rangeOf(quasi), ...node.expressions.slice(i, i + 1)]);
}

/** Reads the classes out of expressions that are known to be class values, as `clsx` would take them. */
export class ClassValues {
  private readonly seen = new Set<Node>();

  constructor(private readonly source: Source) {}

  read(expression: Node, outer: Scope, glue: Glue = APART): void {
    for (const [node, scope] of resolve([expression, outer])) {
      if (this.seen.has(node)) continue;
      this.seen.add(node);
      this.readResolved(node, scope, glue);
    }
  }

  /** A word that touches another piece, as in `p-${size}`, is not a whole class. */
  readJoined(all: readonly Piece[], scope: Scope, [left, right]: Glue, hasEscapes: boolean): void {
    const pieces = all.filter((piece) => !piece || isExpression(piece) || piece.end > piece.start);
    pieces.forEach((piece, i) => {
      const glue: Glue = [
        i === 0 ? left : !this.hasSpaceAt(pieces[i - 1], -1),
        i === pieces.length - 1 ? right : !this.hasSpaceAt(pieces[i + 1], 0),
      ];
      if (isExpression(piece)) this.read(piece, scope, glue);
      else if (piece) this.source.addWords(piece, glue, hasEscapes);
    });
  }

  /** Whether a piece, whatever its value, is empty or has white space at its start (0) or its end (-1). */
  private hasSpaceAt(piece: Piece, side: 0 | -1): boolean {
    if (!piece) return false;
    if (!isExpression(piece)) return !this.source.slice(piece).at(side)?.trim();
    const node = unwrap(piece);
    if (node.type === 'StringLiteral') return !node.value.at(side)?.trim();
    if (node.type === 'TemplateLiteral') return /\s/.test(node.quasis.at(side)?.value.cooked?.at(side) ?? '');
    if (node.type === 'ConditionalExpression')
      return this.hasSpaceAt(node.consequent, side) && this.hasSpaceAt(node.alternate, side);
    if (node.type === 'LogicalExpression' && node.operator === '&&') return this.hasSpaceAt(node.right, side);
    return this.hasSpaceAt(piecesOf(node)?.at(side), side);
  }

  private readResolved(node: Node, scope: Scope, glue: Glue): void {
    const pieces = piecesOf(node);
    if (pieces) this.readJoined(pieces, scope, glue, true);
    switch (node.type) {
      case 'ConditionalExpression':
        this.read(node.consequent, scope, glue);
        this.read(node.alternate, scope, glue);
        break;
      case 'LogicalExpression':
        if (node.operator !== '&&') this.read(node.left, scope, glue);
        this.read(node.right, scope, glue);
        break;
      case 'ArrayExpression':
        for (const item of node.elements) if (item) this.read(item, scope);
        break;
      case 'SpreadElement':
        this.read(node.argument, scope);
        break;
      case 'ObjectExpression':
        this.readKeys(node, scope);
        break;
      case 'ArrowFunctionExpression':
      case 'FunctionExpression': {
        const inner = scopeWithin(node, scope);
        if (node.body.type !== 'BlockStatement') this.read(node.body, inner);
        else for (const [value, where] of returnsOf(node.body, inner)) this.read(value, where);
        break;
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
        this.readCall(node, scope);
    }
  }

  private readKeys({ properties }: ObjectExpression, scope: Scope): void {
    for (const member of properties) {
      if (member.type === 'SpreadElement') this.read(member, scope);
      else if (member.key.type === 'Identifier' && !member.computed) this.source.addWords(rangeOf(member.key));
      else this.read(member.key, scope);
    }
  }

  /** The arguments of an unknown function are not classes. Class functions are found wherever they stand. */
  private readCall({ callee, arguments: values }: CallExpression | OptionalCallExpression, scope: Scope): void {
    const name = dottedName(callee);
    if (WRAPPER.test(name) && values[0]) this.read(values[0], scope);
    else if (callee.type === 'Identifier') this.read(callee, scope);
    else if ('object' in callee && KEEPING_METHOD.test(name)) {
      const [separator] = values;
      if (name.endsWith('.join') && separator && !this.hasSpaceAt(separator, 0)) return;
      this.read(callee.object, scope);
      if (name.endsWith('.concat')) for (const value of values) this.read(value, scope);
    }
  }
}
