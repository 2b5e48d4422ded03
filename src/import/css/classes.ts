import type { AtRule, Container, Node, Rule } from 'postcss';
import { groupBy } from '../../collections.js';
import { oneLine } from '../../stylesheet/parse.js';
import type { Block, StyleRule, Stylesheet } from '../../stylesheet/stylesheet.js';
import { isObject, type JsonObject } from '../../values/json.js';
import type { Findings } from '../found.js';
import type { Paths } from '../paths.js';
import { keyframesFound } from '../theme-keys.js';

class NotCarried extends Error {}

const CLASS_NAME = /^[a-z][a-z\d]*(?:-[a-z\d]+)*$/;

function addBody(container: Container, body: JsonObject): JsonObject {
  for (const node of container.nodes ?? []) {
    if (node.type === 'comment') continue;
    if (node.type === 'decl') {
      const value = oneLine(node.value) + (node.important ? ' !important' : '');
      if (Object.hasOwn(body, node.prop)) throw new NotCarried(`it sets ${node.prop} twice`);
      body[node.prop] = value;
    } else if (node.type === 'rule') addNested(body, oneLine(node.selector), node);
    else if (/^(?:media|container|supports|starting-style)$/.test(node.name))
      addNested(body, oneLine(`@${node.name} ${node.params}`), node);
    else throw new NotCarried(`a token cannot hold @${node.name}`);
  }
  return body;
}

function addNested(body: JsonObject, key: string, container: Container): void {
  const known = body[key];
  body[key] = addBody(container, isObject(known) ? known : Object.create(null));
}

function bodyOf(container: Container): JsonObject {
  return addBody(container, Object.create(null));
}

function isComponentLayer(node: Node | undefined): boolean {
  return node?.type === 'atrule' && (node as AtRule).name === 'layer' && (node as AtRule).params === 'components';
}

/** The rule directly in `@layer components` that a node stands in. */
function componentRule(node: Node | undefined): Rule | undefined {
  if (!node?.parent) return undefined;
  if (!isComponentLayer(node.parent as Node)) return componentRule(node.parent as Node);
  return node.type === 'rule' ? (node as Rule) : undefined;
}

function classOf(rule: Rule | undefined): string | undefined {
  return rule?.selectors.length === 1 ? /^\.([\w-]+)/.exec(rule.selector)?.[1] : undefined;
}

function componentBody(name: string, rules: StyleRule[]): JsonObject {
  const body: JsonObject = Object.create(null);
  for (const rule of new Set(rules.map(({ node }) => componentRule(node) as Rule))) {
    const rest = oneLine(rule.selector).slice(name.length + 1);
    if (rest) addNested(body, `&${rest}`, rule);
    else addBody(rule, body);
  }
  return body;
}

/** Adds keyframes, utilities and the simple classes of `@layer components`. Gives a test for what these took along. */
export function readBlocks(sheet: Stylesheet, findings: Findings, paths: Paths): (node: Node) => boolean {
  const handled = new Set<Node | undefined>();
  const attempt = (name: string, { location }: Block | StyleRule, work: () => void): void => {
    try {
      work();
    } catch (thrown) {
      if (!(thrown instanceof NotCarried)) throw thrown;
      findings.leftOut.push({ name, location, reason: `${thrown.message}; keep it in your stylesheet` });
    }
  };
  const addClass = (
    type: 'utility' | 'component',
    label: string,
    name: string,
    at: Block | StyleRule,
    read: () => JsonObject,
  ): void =>
    attempt(label, at, () => {
      if (!CLASS_NAME.test(name)) throw new NotCarried('a class token has one fixed name, in kebab-case');
      const [value, path] = [read(), [type === 'utility' ? 'utilities' : type, name]];
      if (paths.has(path)) throw new NotCarried('it is defined twice');
      findings.found.push({ label, location: at.location, path: paths.claim(path), value, type });
    });

  // Of keyframes with one name, the last holds.
  for (const [name, block] of new Map(sheet.keyframes.map((each) => [each.params.replace(/["']/g, ''), each]))) {
    attempt(`@keyframes ${name}`, block, () => {
      const within = block.node.parent as Node;
      if (within.type === 'atrule' && /^(?:media|supports|container)$/.test((within as AtRule).name))
        throw new NotCarried('it holds only under a condition');
      findings.found.push(keyframesFound(name, bodyOf(block.node), block.location, paths));
    });
  }
  for (const block of sheet.utilities) {
    handled.add(block.node);
    addClass('utility', `@utility ${block.params}`, block.params, block, () => bodyOf(block.node));
  }
  for (const [name, rules] of groupBy(sheet.rules, ({ node }) => classOf(componentRule(node)))) {
    if (name === undefined) continue;
    for (const { node } of rules) handled.add(componentRule(node));
    addClass('component', `.${name}`, name, rules[0] as StyleRule, () => componentBody(name, rules));
  }
  const isHandled = (node: Node | undefined): boolean =>
    node !== undefined && (handled.has(node) || isHandled(node.parent as Node));
  return isHandled;
}
