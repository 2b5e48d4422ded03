import { basename } from 'node:path';
import type { AtRule, ChildNode, Container, Declaration } from 'postcss';
import type { Location } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import { oneLine } from '../../stylesheet/parse.js';
import { splitTopLevel } from '../../values/syntax.js';
import type { Findings } from '../found.js';
import { evaluate, interpolate } from './expression.js';
import { commentOf, findPartial, parseFile, type SourceFile } from './files.js';
import { Scope } from './scope.js';
import { literal, Unworkable, type Value } from './value.js';

/** A declaration in a rule. Less gives it its value only once every variable is known. */
export interface Property {
  label: string;
  location: Location;
  description?: string;
  /** It as CSS, inside its rules. Throws `Unworkable`. */
  css(): string;
}

interface Place {
  file: SourceFile;
  scope: Scope;
  /** The selectors and at-rules around it. */
  within: (() => string)[];
  depth: number;
}

const MOST_STEPS = 1_000_000;

function isLessVariable(node: AtRule): boolean {
  return 'variable' in node || node.name.endsWith(':') || node.params.startsWith(':');
}

/** Runs as much of a Sass or Less file as gives variables and custom properties their values. */
export class Walker {
  readonly properties: Property[] = [];
  /** The file's own scope, and that of each module. */
  readonly scopes = new Map<string, Scope>();
  private readonly mixins = new Map<string, { node: AtRule; place: Place }>();
  private readonly open: string[] = [];
  private steps = 0;

  constructor(
    private readonly root: string,
    private readonly findings: Findings,
  ) {}

  read(path: string, scope: Scope, within: Place['within'] = []): void {
    if (this.open.includes(path)) return;
    const file = parseFile(this.root, path);
    if ('severity' in file) {
      this.findings.diagnostics.push(file);
      return;
    }
    this.open.push(path);
    this.visit(file.root, { file, scope, within, depth: 0 });
    this.open.pop();
  }

  private visit(container: Container, outer: Place): void {
    const place = { ...outer, depth: outer.depth + 1 };
    for (const node of container.nodes ?? []) {
      if (++this.steps > MOST_STEPS + 1) return;
      try {
        if (place.depth > LIMITS.nesting || this.steps > MOST_STEPS)
          throw new Unworkable('it nests or repeats too much');
        this.visitNode(node, place);
      } catch (thrown) {
        if (!(thrown instanceof Unworkable)) throw thrown;
        const name = oneLine(String(node).split(/[{;]\s/)[0] as string).slice(0, 60);
        this.findings.leftOut.push({ name, reason: thrown.message, location: place.file.locate(node) });
      }
    }
  }

  private visitNode(node: ChildNode, place: Place): void {
    if (node.type === 'rule') this.enter(node, node.selector, place);
    else if (node.type === 'atrule') this.visitAtRule(node, place);
    else if (node.type === 'decl' && node.prop.startsWith('$')) this.assignSass(node, place);
    else if (node.type === 'decl') this.declare(node, place);
  }

  private enter(node: Container, prelude: string, place: Place): void {
    const scope = place.scope.inner();
    const css = (): string =>
      oneLine(interpolate(prelude, scope)).replace(/(?<!^)[$@]([\w-]+)/g, (_, name) => scope.get(name).css);
    this.visit(node, { ...place, scope, within: [...place.within, css] });
  }

  private assignSass(node: Declaration, { file, scope }: Place): void {
    const [name, text] = [node.prop.slice(1), node.value.replace(/\s*!(?:default|global)\b/g, '')];
    const known = scope.find(name)?.outcome;
    if (/!default\b/.test(node.value) && known && (known instanceof Unworkable || known.css !== 'null')) return;
    const work = (): Value => evaluate(text, scope);
    const assignment = { label: node.prop, location: file.locate(node), description: commentOf(node), work };
    let target = scope;
    while (/!global\b/.test(node.value) && target.outer) target = target.outer;
    // The new value may read the old one.
    target.outcomeOf(assignment);
    target.set(name, assignment);
  }

  private assignLess(node: AtRule, { file, scope }: Place): void {
    const [name = ''] = node.name.split(':');
    const text = 'value' in node ? String(node.value) : `${node.name} ${node.params}`.replace(/^[^:]*:/, '');
    const work = (): Value => (node.nodes ? lessMap(node, scope) : evaluate(text.replace(/!important\s*$/, ''), scope));
    scope.set(name, {
      label: `@${name}`,
      location: file.locate(node),
      description: commentOf(node),
      work,
    });
  }

  private declare(node: Declaration, { file, scope, within }: Place): void {
    const isCustom = node.prop.startsWith('--') || /^[#@]\{/.test(node.prop);
    // An ordinary declaration matters only in telling a component from a theme.
    if (!isCustom && !node.parent?.some((each) => each.type === 'decl' && each.prop.startsWith('--'))) return;
    const value = (): string => {
      const put = interpolate(node.value, scope, 'live');
      if (scope.isLess) return /[@~]/.test(put) ? evaluate(node.value, scope).live : put;
      if (/\$[a-z]/i.test(put.replace(/"[^"]*"|'[^']*'/g, '')))
        throw new Unworkable('Sass reads a variable in a custom property only inside #{}');
      return put;
    };
    const css = (): string => {
      const declaration = isCustom
        ? `${interpolate(node.prop, scope)}:${oneLine(value())}`
        : `${node.prop.replace(/[^\w-]/g, '')}:0`;
      return within.reduceRight(
        (inner, prelude) => `${prelude()}{${inner}}`,
        declaration + (node.important ? '!important' : ''),
      );
    };
    const now = scope.isLess ? undefined : css();
    this.properties.push({
      label: node.prop,
      location: file.locate(node),
      description: commentOf(node),
      css: () => now ?? css(),
    });
  }

  private visitAtRule(node: AtRule, place: Place): void {
    const { name, params } = node;
    if (place.scope.isLess && isLessVariable(node)) this.assignLess(node, place);
    else if (name === 'import')
      for (const target of splitTopLevel(params.replace(/^\(.*?\)/, ''), ',')) this.load(name, target, place);
    else if (name === 'use' || name === 'forward') this.load(name, params, place);
    else if (name === 'each') this.each(node, place);
    else if (name === 'mixin') this.mixins.set(/^[\w-]*/.exec(params)?.[0] ?? '', { node, place });
    else if (name === 'include' && this.mixins.has(/^(?:[\w-]+\.)?([\w-]*)/.exec(params)?.[1] ?? '') && !node.nodes)
      this.include(params, place);
    else if (/^(?:media|supports|layer|theme|container)$/.test(name)) this.enter(node, `@${name} ${params}`, place);
    else if (
      /^(?:if|else|for|while|include)$/.test(name) &&
      /(?:^|[\s{;])(?:\$|--)[^\s:]+\s*:/.test(node.nodes?.join(';') ?? '')
    )
      throw new Unworkable(`the variables that it sets are not read, since @${name} is not run`);
  }

  private load(keyword: string, params: string, { file, scope, within }: Place): void {
    const [, target = '', namespace, settings] =
      /^\s*["']?([^"']*)["']?(?:\s+as\s+(\S+))?(?:.*?\bwith\s*(\(.*\)))?/s.exec(params) ?? [];
    if (target.startsWith('sass:') || /^tailwindcss\b/.test(target)) return;
    const path = findPartial(target, file.path, this.root);
    if (!path) throw new Unworkable('it was not found');
    if (keyword === 'import') {
      this.read(path, scope, within);
      return;
    }
    let module = this.scopes.get(path);
    if (!module) {
      module = new Scope(false, scope.bindings);
      this.scopes.set(path, module);
      for (const [, name = '', text = ''] of splitTopLevel(settings?.slice(1, -1) ?? '', ',').map(
        (each) => /\$([\w-]+)\s*:(.*)/s.exec(each) ?? [],
      ))
        if (name)
          module.set(name, {
            label: `$${name}`,
            location: file.locate(file.root),
            work: () => evaluate(text.replace('!default', ''), scope),
          });
      this.read(path, module);
    }
    if (this.open.includes(path)) throw new Unworkable('the modules load each other');
    if (keyword === 'forward' || namespace === '*') scope.opened.push(module);
    else scope.modules.set(namespace ?? basename(target).replace(/^_|\..*$/g, ''), module);
  }

  private local(scope: Scope, name: string, value: Value, place: Place): void {
    scope.set(name, { label: `$${name}`, location: place.file.locate(place.file.root), work: () => value });
  }

  private each(node: AtRule, place: Place): void {
    if (!/--|!global/.test(String(node)) && !/\$[\w-]+\s*:/.test(String(node))) return;
    if (
      node.some(
        (each) =>
          each.type === 'decl' && each.prop.startsWith('$') && place.scope.find(each.prop.slice(1)) !== undefined,
      )
    )
      throw new Unworkable('what a loop adds to a variable is not read');
    const [names = '', list = ''] = node.params.split(/\s+in\s+(.*)/s);
    const value = evaluate(list, place.scope);
    const variables = names.match(/[\w-]+/g) ?? [];
    const rows = value.map
      ? [...value.map].map(([key, member]) => [literal(key), member])
      : (value.items ?? [value]).map((item) => (variables.length > 1 ? (item.items ?? [item]) : [item]));
    for (const row of rows) {
      const scope = place.scope.inner();
      for (const [i, name] of variables.entries()) this.local(scope, name, row[i] ?? literal('null'), place);
      this.visit(node, { ...place, scope });
    }
  }

  private include(params: string, place: Place): void {
    const listOf = (text: string): string[] => splitTopLevel(/\((.*)\)/s.exec(text)?.[1] ?? '', ',').filter(Boolean);
    const mixin = this.mixins.get(/^(?:[\w-]+\.)?([\w-]*)/.exec(params)?.[1] ?? '');
    if (!mixin || !/--|@include/.test(String(mixin.node))) return;
    const scope = mixin.place.scope.inner();
    const given = listOf(params).map((each) => /^(?:\$([\w-]+)\s*:)?(.*)$/s.exec(each) ?? []);
    for (const [i, parameter] of listOf(mixin.node.params).entries()) {
      const [, name = '', fallback = 'null'] = /^\$([\w-]+)(?:\s*:(.*))?/s.exec(parameter) ?? [];
      const text = (given.find((each) => each[1] === name) ?? (given[i]?.[1] ? undefined : given[i]))?.[2];
      this.local(scope, name, text === undefined ? evaluate(fallback, scope) : evaluate(text, place.scope), place);
    }
    this.visit(mixin.node, { ...place, file: mixin.place.file, scope });
  }
}

/** A detached ruleset that is used as a map. */
function lessMap(node: Container, scope: Scope): Value {
  const members = (node.nodes ?? []).flatMap((each): [string, Value][] => {
    if (each.type === 'comment') return [];
    if (each.type === 'decl') return [[each.prop, evaluate(each.value, scope)]];
    if (each.type !== 'atrule' || !isLessVariable(each)) throw new Unworkable('it holds rules, not values');
    return [
      [each.name.replace(/:$/, ''), each.nodes ? lessMap(each, scope) : evaluate(each.params.replace(/^:/, ''), scope)],
    ];
  });
  return { ...literal(''), map: new Map(members) };
}
