import type { AnyNode, MemberNode, ValueNode } from '@humanwhocodes/momoa';
import { messageOf } from '../../diagnostics/diagnostic.js';
import { momoa } from '../../libraries.js';
import type { Json, JsonObject } from '../../values/json.js';
import {
  at,
  type Fault,
  type Outline,
  once,
  type Parsed,
  repeatedKey,
  type Span,
  setMember,
  syntaxFault,
} from './syntax.js';

function spanOf({ loc }: AnyNode): Span {
  return { start: loc.start.offset, end: loc.end.offset };
}

function keyOf({ name }: MemberNode): string {
  return name.type === 'String' ? name.value : name.name;
}

function toJson(node: ValueNode, faults: Fault[]): Json {
  if (node.type === 'Array') return node.elements.map(({ value }) => toJson(value, faults));
  if (node.type !== 'Object') return momoa().evaluate(node) as Json;
  const object: JsonObject = {};
  for (const member of node.members) {
    const key = keyOf(member);
    if (Object.hasOwn(object, key)) faults.push(repeatedKey(key, spanOf(member.name)));
    setMember(object, key, toJson(member.value, faults));
  }
  return object;
}

function outlineOf(node: ValueNode, key?: Span): Outline {
  const entries = (): [string, Outline][] => {
    if (node.type === 'Array') return node.elements.map(({ value }, i) => [String(i), outlineOf(value)]);
    if (node.type !== 'Object') return [];
    return node.members.map((member) => [keyOf(member), outlineOf(member.value, spanOf(member.name))]);
  };
  const children = once(() => new Map(entries()));
  return { key, value: spanOf(node), child: (name) => children().get(name) };
}

export function parseJson5(text: string): Parsed {
  const parse = (): ValueNode => momoa().parse(text, { mode: 'json5' }).body;
  try {
    const faults: Fault[] = [];
    return { data: toJson(parse(), faults), faults, outline: () => outlineOf(parse()) };
  } catch (thrown) {
    const message = messageOf(thrown).replace(/\.? \(\d+:\d+\)$/, '');
    const hint = 'Look for a missing comma, quote or bracket here or just before.';
    return { faults: [syntaxFault(message, hint, at((thrown as { offset?: number }).offset ?? 0))] };
  }
}
