import type { CST, ParsedNode, Scalar, YAMLMap } from 'yaml';
import { count } from '../../diagnostics/wording.js';
import { yaml } from '../../libraries.js';
import { LIMITS } from '../../limits.js';
import { entriesOf, type Json, type JsonObject } from '../../values/json.js';
import {
  at,
  type Fault,
  limitFault,
  type Outline,
  once,
  type Parsed,
  repeatedKey,
  type Span,
  setMember,
  syntaxFault,
  tooDeep,
  tooManyValues,
} from './syntax.js';

interface Conversion {
  text: string;
  faults: Fault[];
  anchors: Map<string, { value: Json; size: number; height: number }>;
  path: string[];
  /** Values so far with aliases expanded, the share of them that aliases gave, and the deepest level reached. */
  size: number;
  aliased: number;
  deepest: number;
}

const HEX_COMMENT = /[ \t]*#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?![\w-])[^\n\r]*/iy;
/** The start of a shadow, a border or a gradient, whose colour is still to come. */
const AWAITS_COLOR = /(?:\s-?[\d.]+[a-z]*|\ssolid|\sdashed|\sdotted|,)$/;

/** The composer recurses, so depth and size are checked while the text is still a flat stream. */
function compose(text: string): ParsedNode | null {
  const { Composer, Lexer, Parser, isScalar } = yaml();
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let values = 0;
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > LIMITS.nesting + 2) throw tooDeep(parser.offset);
    if (lexeme.length === 1 && ':-,?[{'.includes(lexeme) && ++values > LIMITS.treeValues)
      throw tooManyValues(LIMITS.treeValues, parser.offset);
  }
  tokens.push(...parser.end());
  let root: ParsedNode | null = null;
  for (const { errors, contents } of new Composer({ uniqueKeys: false, schema: 'core' }).compose(tokens)) {
    const hint = 'Check the indentation, and quote values that hold "{", "#" or ": ".';
    if (errors[0]) throw syntaxFault(errors[0].message, hint, { start: errors[0].pos[0], end: errors[0].pos[1] });
    if (!contents || (isScalar(contents) && contents.value === null)) continue;
    if (root)
      throw syntaxFault('The file holds several YAML documents', 'Give each its own file.', at(contents.range[0]));
    root = contents;
  }
  return root;
}

function spanOf({ range }: ParsedNode): Span {
  return { start: range[0], end: range[1] };
}

/** As written, so that `050` and `1.0` keep their zeros. */
function keyOf(node: ParsedNode | null, text: string): string {
  if (!node) return '';
  return yaml().isScalar(node) ? node.source : text.slice(node.range[0], node.range[1]);
}

function scalarValue(node: Scalar.Parsed, { text, path, faults }: Conversion): Json {
  const { value, source } = node;
  HEX_COMMENT.lastIndex = node.range[1];
  const isCutShort = node.type === 'PLAIN' && (source === '' || AWAITS_COLOR.test(source));
  const comment = isCutShort ? HEX_COMMENT.exec(text)?.[0] : undefined;
  if (comment) {
    const meant = `${source} ${comment.trim()}`.trim();
    const token = path.join('.').replace(/\.\$?value(?:\..*)?$/, '');
    const span = at(node.range[1] + comment.indexOf('#'), comment.trim().length);
    const message = `${token} loses its colour, because "#" starts a comment in YAML`;
    faults.push({ severity: 'error', code: 'invalid-token', message, hint: `Quote it: "${meant}".`, token, span });
    return meant;
  }
  // `010`, `1e3` and `0xff0000` are likelier to be colours or names than numbers.
  if (typeof value === 'number') return /^0[\dxo]|^\d+e\d+$/i.test(source) || !Number.isFinite(value) ? source : value;
  return value === null || typeof value === 'boolean' ? value : source;
}

function mapValue(node: YAMLMap.Parsed, state: Conversion): Json {
  const [first] = node.items;
  // An unquoted `{color.ink}` is to YAML a map with one key and no value.
  if (node.flow && node.items.length === 1 && first?.value === null) return `{${keyOf(first.key, state.text)}}`;
  const object: JsonObject = {};
  const own = new Set<string>();
  for (const pair of node.items) {
    const key = keyOf(pair.key, state.text);
    const value = child(key, pair.value, state);
    if (key === '<<') {
      for (const [name, item] of (Array.isArray(value) ? value : [value]).flatMap(entriesOf))
        if (!Object.hasOwn(object, name)) setMember(object, name, item);
      continue;
    }
    if (own.has(key)) state.faults.push(repeatedKey(key, spanOf(pair.key ?? node)));
    own.add(key);
    setMember(object, key, value);
  }
  return object;
}

function child(key: string, node: ParsedNode | null, state: Conversion): Json {
  state.path.push(key);
  const value = node && toJson(node, state);
  state.path.pop();
  return value;
}

function aliasValue(name: string, span: Span, state: Conversion): Json {
  const anchor = state.anchors.get(name);
  if (!anchor) throw syntaxFault(`The alias *${name} has no anchor`, `Define &${name} above it, not around it.`, span);
  state.size += anchor.size;
  state.aliased += anchor.size;
  state.deepest = Math.max(state.deepest, state.path.length + anchor.height);
  if (state.deepest > LIMITS.nesting) throw tooDeep(span.start);
  if (state.aliased <= LIMITS.yamlAliasValues) return anchor.value;
  const message = `The file's aliases expand to more than ${count(LIMITS.yamlAliasValues, 'value')}`;
  throw limitFault(message, 'Use token references such as "{a.b}" instead of nested aliases.', span.start);
}

function toJson(node: ParsedNode, state: Conversion): Json {
  const { isAlias, isMap, isSeq } = yaml();
  if (isAlias(node)) return aliasValue(node.source, spanOf(node), state);
  const { size, deepest, path } = state;
  if (path.length > LIMITS.nesting) throw tooDeep(node.range[0]);
  state.size++;
  state.deepest = path.length;
  let value: Json;
  if (isMap(node)) value = mapValue(node, state);
  else if (isSeq(node)) value = node.items.map((item, i) => child(String(i), item, state));
  else value = scalarValue(node, state);
  if (node.anchor)
    state.anchors.set(node.anchor, { value, size: state.size - size, height: state.deepest - path.length });
  state.deepest = Math.max(deepest, state.deepest);
  return value;
}

function outlineOf(node: ParsedNode, text: string, key?: Span): Outline {
  const entries = (): [string, Outline][] => {
    if (yaml().isSeq(node)) return node.items.map((item, i) => [String(i), outlineOf(item, text)]);
    if (!yaml().isMap(node)) return [];
    return node.items.map((pair) => [keyOf(pair.key, text), outlineOf(pair.value ?? pair.key, text, spanOf(pair.key))]);
  };
  const children = once(() => new Map(entries()));
  return { key, value: spanOf(node), child: (name) => children().get(name) };
}

export function parseYaml(text: string): Parsed {
  const state: Conversion = { text, faults: [], anchors: new Map(), path: [], size: 0, aliased: 0, deepest: 0 };
  try {
    const root = compose(text);
    if (!root) return { faults: [] };
    return {
      data: toJson(root, state),
      faults: state.faults,
      outline: () => outlineOf(compose(text) as ParsedNode, text),
    };
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return { faults: [thrown as Fault] };
  }
}
