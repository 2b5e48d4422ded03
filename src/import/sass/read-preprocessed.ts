import { basename, dirname } from 'node:path';
import { hasErrors, type Location } from '../../diagnostics/diagnostic.js';
import { loadStylesheet } from '../../stylesheet/load-stylesheet.js';
import { variableName } from '../../values/names.js';
import { readStylesheet } from '../css/read-stylesheet.js';
import { type Findings, type Found, idOf, noFindings, refersToOthers, rewrite } from '../found.js';
import { nestNames, Paths, safeKey } from '../paths.js';
import { Scope } from './scope.js';
import { type Binding, MARK, markOf, Unworkable, type Value } from './value.js';
import { type Property, Walker } from './walk.js';

/** Custom properties go to the reader of stylesheets as CSS, one on each line, and get their own places back. */
function readProperties(all: Property[], findings: Findings, root: string, paths: Paths): void {
  const lines = all.map(({ css, label, location }) => {
    try {
      return css();
    } catch (thrown) {
      if (!(thrown instanceof Unworkable)) throw thrown;
      findings.leftOut.push({ name: label, reason: thrown.message, location });
      return '';
    }
  });
  const sheet = loadStylesheet({ css: lines.join('\n') }, { root, imports: false });
  const sourceOf = ({ line }: Location): Property => all[line - 1] as Property;
  for (const variable of sheet.variables) {
    const { location, description } = sourceOf(variable.location);
    Object.assign(variable, { location, comment: description });
  }
  const { found, leftOut, config, diagnostics } = readStylesheet({ ...sheet, rules: [] }, paths);
  findings.found.push(...found);
  findings.leftOut.push(...leftOut);
  findings.diagnostics.push(
    ...diagnostics.map((each) => ({ ...each, location: each.location && sourceOf(each.location)?.location })),
  );
  findings.config = config;
}

function leavesOf(value: Value, bindings: Binding[]): Binding[] {
  if (value.map) return [...value.map.values()].flatMap((member) => leavesOf(member, bindings));
  return [bindings[Number(/\d+/.exec(value.live)?.[0])] as Binding];
}

/** What each variable holds in the end, with the module that it is in. */
function finalBindings(scopes: Map<string, Scope>, { leftOut }: Findings): [Binding, string][] {
  return [...scopes].flatMap(([path, scope]) =>
    [...scope.assigned.values()].flatMap((assignment) => {
      const outcome = scope.outcomeOf(assignment);
      const module = basename(/^_?index\./.test(basename(path)) ? dirname(path) : path).replace(/^_|\..*$/g, '');
      if (!(outcome instanceof Unworkable))
        return leavesOf(outcome, scope.bindings).map((binding): [Binding, string] => [binding, module]);
      leftOut.push({ name: assignment.label, reason: outcome.message, location: assignment.location });
      return [];
    }),
  );
}

function addVariables(
  finals: [Binding, string][],
  findings: Findings,
  paths: Paths,
  bindings: Binding[],
): Map<Binding, Found> {
  const tokens = new Map<Binding, Found>();
  const properties = new Map(findings.found.map((found) => [variableName(found.path), found]));
  const pathOf = nestNames(finals.map(([{ keys }]) => keys[0] as string));
  for (const [binding, module] of finals) {
    const { keys, value, label, location, description } = binding;
    if (/^(?:null|true|false|)$/.test(value.css)) {
      findings.leftOut.push({
        name: label,
        location,
        reason: `${value.css || 'an empty list'} is a setting, not a value`,
      });
      continue;
    }
    const wanted = [...pathOf(keys[0] as string), ...keys.slice(1).map(safeKey)];
    // `--ink: #{$ink}` is one token, under the name that the page reads.
    const twin = properties.get(variableName(wanted));
    if (twin?.value === markOf(bindings.indexOf(binding))) {
      Object.assign(twin, { value: value.live, description: twin.description ?? description });
      // Sass's value does not follow the themes that the property does.
      if (!twin.themes?.size) tokens.set(binding, twin);
      continue;
    }
    const path = paths.claim(paths.has(wanted) ? [safeKey(module), ...wanted] : wanted);
    const found = { label, location, description, path, value: value.live, standIn: value.css };
    findings.found.push(found);
    tokens.set(binding, found);
  }
  return tokens;
}

/** Reads the variables, maps and custom properties of a Sass or Less file and of what it loads. */
export function readPreprocessed(root: string, path: string): Findings {
  const findings = noFindings();
  const scope = new Scope(/\.less$/i.test(path), []);
  const walker = new Walker(root, findings);
  walker.scopes.set(path, scope);
  walker.read(path, scope);
  if (hasErrors(findings.diagnostics)) return findings;

  const paths = new Paths();
  readProperties(walker.properties, findings, root, paths);
  const tokens = addVariables(finalBindings(walker.scopes, findings), findings, paths, scope.bindings);
  // A value that was replaced later has no token, so it is put in.
  const resolve = (text: string): string =>
    text.replace(MARK, (mark, index: string) => {
      const binding = scope.bindings[Number(index)];
      const token = binding && tokens.get(binding);
      return token ? `{${idOf(token)}}` : binding ? resolve(binding.value.live) : mark;
    });
  for (const found of findings.found) rewrite(found, resolve);
  // With no reference left in it, a sum is better worked out.
  for (const [{ value }, found] of tokens) if (!refersToOthers(found)) found.value = value.css;
  return findings;
}
