import type { Node } from '@babel/types';
import type { Range } from './source.js';

/** A name that is declared. It has a value only if it is a plain variable. */
export interface Binding {
  value?: Node | null;
  scope: Scope;
}

export interface Scope {
  bindings: Map<string, Binding>;
  parent?: Scope;
}

export function rangeOf({ start, end }: Node, inset = 0): Range {
  return { start: (start ?? 0) + inset, end: (end ?? 0) - inset };
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (typeof value !== 'object') continue;
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

/** The expression inside casts and brackets. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'JSXExpressionContainer':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The name of a key or a member, unless it is only known at run time. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** `cn`, `utils.cn`, or `.join` for a method of something with no name. */
export function dottedName(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
  return isMember ? `${dottedName(node.object)}.${keyName(node.property, node.computed) ?? ''}` : '';
}

function declarePattern(pattern: Node, scope: Scope, value?: Node | null): void {
  if (pattern.type === 'Identifier') scope.bindings.set(pattern.name, { value, scope });
  else if (pattern.type === 'AssignmentPattern') declarePattern(pattern.left, scope, pattern.right);
  else if (pattern.type === 'ObjectProperty') declarePattern(pattern.value, scope);
  else for (const child of childrenOf(pattern)) declarePattern(child, scope);
}

export function declare(statements: readonly (Node | null | undefined)[], scope: Scope): Scope {
  for (const statement of statements) {
    const node = statement?.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'VariableDeclaration')
      for (const { id, init } of node.declarations) declarePattern(id, scope, init);
  }
  return scope;
}

/** The scope of a node's children. */
export function scopeWithin(node: Node, parent: Scope): Scope {
  const open = (): Scope => ({ bindings: new Map(), parent });
  if (node.type === 'BlockStatement') return declare(node.body, open());
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') return declare([node.left], open());
  if (!('params' in node && 'body' in node)) return parent;
  const scope = open();
  for (const parameter of node.params) declarePattern(parameter, scope);
  return scope;
}

export function lookUp(name: string, scope: Scope | undefined): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(name, scope.parent));
}

/** An expression, and the scope that it is written in. */
export type Scoped = readonly [Node, Scope];

/** The values of an object's or a list's members: the one with this name, or all. */
export function membersOf([node, scope]: Scoped, name?: string): Scoped[] {
  if (node.type === 'ArrayExpression') return node.elements.flatMap((item): Scoped[] => (item ? [[item, scope]] : []));
  if (node.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((member): Scoped[] =>
    member.type === 'ObjectProperty' && (name === undefined || keyName(member.key, member.computed) === name)
      ? [[member.value, scope]]
      : [],
  );
}

/** What an expression may stand for, through the variables and look-up tables of the same file. */
export function resolve([wrapped, scope]: Scoped, trail: readonly Node[] = []): Scoped[] {
  const node = unwrap(wrapped);
  if (trail.includes(node)) return [];
  const further = (next: Scoped): Scoped[] => resolve(next, [...trail, node]);
  if (node.type === 'Identifier') {
    const binding = lookUp(node.name, scope);
    return binding?.value ? further([binding.value, binding.scope]) : [];
  }
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return [[node, scope]];
  const name = keyName(node.property, node.computed);
  return further([node.object, scope])
    .flatMap((object) => membersOf(object, name))
    .flatMap(further);
}

/** What a function's body returns. */
export function returnsOf(node: Node, outer: Scope): Scoped[] {
  if (node.type === 'ReturnStatement') return node.argument ? [[node.argument, outer]] : [];
  if (!/Statement$|^SwitchCase$/.test(node.type)) return [];
  const scope = scopeWithin(node, outer);
  return childrenOf(node).flatMap((child) => returnsOf(child, scope));
}
