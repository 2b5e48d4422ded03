import { dirname, resolve } from 'node:path';
import { didYouMean, listSome, show } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import { childOf, isObject } from '../../values/json.js';
import { type FoundFile, projectPath, unreadable } from '../files/find.js';
import { parseReference } from '../tree/pointers.js';
import { child, fault, identityOf, keysOf, type Node, type Reading } from './nodes.js';

const DATA = /\.(?:json[c5]?|ya?ml|tokens)$/i;

function findFile(reading: Reading, at: Node, written: string): FoundFile | undefined {
  const { fs, folder, settings, diagnostics } = reading.project;
  const absolute = resolve(dirname(at.found.absolute), written.replaceAll('\\', '/'));
  const [name, path] = [projectPath(folder, absolute), projectPath(settings.root, absolute)];
  const known = reading.known.get(name);
  if (known || reading.isExcluded(name)) return known;
  if (!DATA.test(name))
    return fault(reading, at, `${show(written)} is not a token file`, 'Name one JSON, JSON5 or YAML file.');
  try {
    const stat = fs.stat(absolute);
    if (stat?.kind === 'file') {
      const found = { absolute, name, path, size: stat.size };
      reading.known.set(name, found);
      return found;
    }
  } catch (thrown) {
    return void diagnostics.push(unreadable(path, thrown));
  }
  const others = [...reading.known.values()].map((each) => projectPath(dirname(at.found.absolute), each.absolute));
  const hint = `${didYouMean(written.replace(/^\.\//, ''), others)}A path is relative to the file that it stands in.`;
  return fault(reading, at, `The $ref ${show(at.value)} names the file ${path}, which does not exist`, hint);
}

function openFile(reading: Reading, at: Node, written: string): Node | undefined {
  const found = written === '' ? at.found : findFile(reading, at, written);
  const document = found && reading.project.load(found);
  if (!found || !document) return undefined;
  reading.reached.add(found.absolute);
  const isBroken = document.data === undefined && document.diagnostics.length > 0;
  return isBroken ? undefined : { found, document, pointer: [], value: document.data ?? {} };
}

function descend(reading: Reading, at: Node, start: Node, pointer: string[]): Node | undefined {
  let node = start;
  for (const key of pointer) {
    const keys = childOf(node.value, key) === undefined ? keysOf(node) : undefined;
    if (keys) {
      const hint = `${didYouMean(key, keys)}At "#/${node.pointer.join('/')}" there is ${listSome(keys, 10) || 'nothing'}.`;
      return fault(reading, at, `The $ref ${show(at.value)} points at nothing`, hint);
    }
    node = child(node, key);
    reading.reached.add(identityOf(node));
  }
  return node;
}

/** Why a reference may not point there, and the way out. */
function objection(from: Node, file: Node, pointer: string[]): [string, string] | undefined {
  const isResolver = childOf(file.value, 'resolutionOrder') !== undefined;
  if (file.found === from.found && pointer.every((key, i) => key === from.pointer[i]?.toString()))
    return ['points at what holds it, which is a cycle', 'Point it at another set or a file.'];
  if (!isResolver) return undefined;
  if (pointer.length === 0)
    return ['points at a whole resolver', 'Point it at one of its sets, by adding "#/sets/<name>".'];
  if (pointer[0] === 'resolutionOrder')
    return ['points into "resolutionOrder", which nothing may', 'Move that item to "sets", and point at it there.'];
  if (pointer[0] === 'modifiers' && (from.pointer[0] !== 'resolutionOrder' || from.pointer.length !== 2))
    return ['points at a modifier, which only "resolutionOrder" may', 'Move the shared tokens to a set.'];
  return undefined;
}

function targetOf(reading: Reading, from: Node, at: Node): Node | undefined {
  const reference = parseReference(at.value);
  if ('problem' in reference) {
    return reference.code === 'remote-reference'
      ? fault(reading, at, `The resolver ${reference.problem}`, reference.hint, reference.code)
      : fault(reading, at, 'A $ref must be text', 'Write a path such as "colors.json", or "#/sets/base".');
  }
  const file = openFile(reading, at, reference.file);
  if (!file) return undefined;
  const [problem, hint] = objection(from, file, reference.pointer) ?? [];
  if (problem && hint) return fault(reading, at, `The $ref ${show(at.value)} ${problem}`, hint);
  return descend(reading, at, file, reference.pointer);
}

/** A node and all that its `$ref` leads through. A bare string counts as a `$ref`. Undefined if it leads nowhere. */
export function follow(reading: Reading, start: Node): Node[] | undefined {
  const chain = [start];
  for (let node = start; ; ) {
    const isBare = node === start && typeof node.value === 'string';
    if (!isBare && !(isObject(node.value) && node.value.$ref !== undefined)) return chain;
    const at = isBare ? node : child(node, '$ref');
    const target = targetOf(reading, node, at);
    if (!target) return undefined;
    if (chain.some((each) => identityOf(each) === identityOf(target)))
      return fault(
        reading,
        at,
        `The $ref ${show(at.value)} leads back to itself in a cycle`,
        'Remove one of the links.',
      );
    if (chain.push(target) > LIMITS.nesting) return tooDeep(reading, at);
    node = target;
  }
}

export function tooDeep(reading: Reading, at: Node): undefined {
  const message = `The resolver's references nest deeper than ${LIMITS.nesting} levels`;
  return fault(reading, at, message, 'Refer to the tokens more directly.', 'limit');
}
