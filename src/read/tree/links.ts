import { append, obtain } from '../../collections.js';
import { type Diagnostic, error } from '../../diagnostics/diagnostic.js';
import { count, didYouMean } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import type { TokenType } from '../../values/token-type.js';
import type { Definition } from '../source.js';
import { groupIdOf, type Link, mergeTrees, type Tree } from './tree.js';

export interface LinkOptions {
  /** Other layers in which targets may be found. Their own links also take in what this tree adds to their targets. */
  beneath?: readonly Tree[];
  /** Says that a later layer may yet supply a missing target, and will report it if it does not. */
  isPartial?: boolean;
}

interface Expansion {
  /** By target, the tokens at and below it. */
  members: Map<string, Map<string, Definition>>;
  roots: Map<string, boolean>;
  inherited: Map<string, { definition: Definition; depth: number }>;
  groupTypes: Map<string, TokenType>;
  diagnostics: Diagnostic[];
  steps: number;
}

const GROUP_IDS = new WeakMap<readonly Tree[], Set<string>>();

/** `a`, `a.b` and `a.b.c` for `a.b.c`. */
function prefixesOf(id: string): string[] {
  const prefixes: string[] = [];
  for (let dot = id.indexOf('.'); dot >= 0; dot = id.indexOf('.', dot + 1)) prefixes.push(id.slice(0, dot));
  prefixes.push(id);
  return prefixes;
}

function linkFault({ alias }: Link, code: 'invalid-extends' | 'limit', message: string, hint: string): Diagnostic {
  return error(code, message, { hint, token: alias.id, location: alias.file.locate(alias.valuePointer, 'value') });
}

function cycleFault(cycle: Link[]): Diagnostic {
  const first = cycle[0] as Link;
  const trace = cycle.map(({ alias, target }) => ({
    label: `${alias.id} extends ${target}`,
    location: alias.file.locate(alias.valuePointer, 'value'),
  }));
  const hint = 'A group cannot extend itself or a group that holds it. Remove one of these links.';
  return { ...linkFault(first, 'invalid-extends', `${first.alias.id} extends itself in a cycle`, hint), trace };
}

/** Links in an order in which each comes after those that add to its target. Those in a cycle are left out. */
function inOrder(links: Link[], state: Expansion): Link[] {
  const [within, at] = [new Map<string, Link[]>(), new Map<string, Link[]>()];
  for (const link of links) {
    append(at, link.alias.id, link);
    for (const prefix of prefixesOf(link.alias.id)) append(within, prefix, link);
  }
  const [ordered, seen, cyclic] = [[] as Link[], new Set<Link>(), new Set<Link>()];
  const stack: { link: Link; needs: Link[]; inside: number }[] = [];
  const open = new Map<Link, number>();
  const enter = (link: Link): void => {
    // A link above the target may supply it, but needing one in return makes no cycle.
    const above = prefixesOf(link.target).flatMap((id) => (id === link.target ? [] : (at.get(id) ?? [])));
    const inside = within.get(link.target) ?? [];
    state.steps += inside.length + above.length;
    seen.add(link);
    open.set(link, stack.push({ link, needs: [...inside, ...above], inside: inside.length }) - 1);
  };
  for (const start of links.toSorted((a, b) => b.alias.path.length - a.alias.path.length)) {
    if (!seen.has(start)) enter(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = state.steps > LIMITS.inheritedTokens * 10 ? undefined : top.needs.pop();
      if (!next) {
        stack.pop();
        open.delete(top.link);
        ordered.push(top.link);
      } else if (!seen.has(next)) enter(next);
      else if (open.has(next) && top.needs.length < top.inside && !cyclic.has(next)) {
        const cycle = stack.slice(open.get(next)).map(({ link }) => link);
        state.steps += cycle.length;
        for (const link of cycle) cyclic.add(link);
        state.diagnostics.push(cycleFault(cycle));
      }
    }
  }
  return ordered.filter((link) => !cyclic.has(link));
}

function register(definition: Definition, { members }: Expansion): void {
  for (const prefix of prefixesOf(definition.id)) members.get(prefix)?.set(definition.id, definition);
}

function inheritedFrom(member: Definition, { alias, target }: Link): Definition {
  let levels = 0;
  while (groupIdOf(member, levels).length > target.length) levels++;
  return {
    ...alias,
    id: alias.id + member.id.slice(target.length),
    path: alias.path.concat(member.path.slice(member.path.length - levels)),
    value: `{${member.id}}`,
    type: member.type ?? member.groupType,
    groupType: alias.type ?? alias.groupType,
    typeName: member.typeName ?? alias.typeName,
    modifier: undefined,
    description: member.description,
    deprecated: alias.deprecated ?? member.deprecated,
    extensions: member.extensions,
  };
}

function missingTarget(link: Link, isToken: boolean, trees: readonly Tree[]): Diagnostic {
  const { alias, target } = link;
  if (isToken) {
    const hint = `Only a group can be extended. For an alias, write "$value": "{${target}}".`;
    return linkFault(link, 'invalid-extends', `${alias.id} extends ${target}, which is a token`, hint);
  }
  const groups = obtain(
    GROUP_IDS,
    trees,
    () => new Set(trees.flatMap((tree) => tree.definitions.map((each) => groupIdOf(each)))),
  );
  const hint = `${didYouMean(target, groups)}Name a group that has tokens.`;
  return linkFault(link, 'invalid-extends', `${alias.id} extends ${target}, which does not exist`, hint);
}

function add(definition: Definition, depth: number, state: Expansion): void {
  // The link nearest to a token wins, as its own value would.
  if ((state.inherited.get(definition.id)?.depth ?? -1) > depth) return;
  state.inherited.set(definition.id, { definition, depth });
  register(definition, state);
}

function inheritMembers(
  link: Link,
  members: Definition[],
  taken: Set<string>,
  depth: number,
  state: Expansion,
): boolean {
  const { groupType } = members[0] as Definition;
  if (groupType && members.every((member) => member.groupType === groupType))
    state.groupTypes.set(link.alias.id, groupType);
  for (const member of members) {
    const definition = inheritedFrom(member, link);
    if (definition.id.length > LIMITS.nameLength || definition.path.length > LIMITS.nesting) return false;
    const themed = state.roots.get(member.id);
    if (themed !== undefined && !state.roots.has(definition.id)) state.roots.set(definition.id, themed);
    if (!taken.has(definition.id)) add(definition, depth, state);
  }
  return true;
}

function withGroupType(definition: Definition, { groupTypes }: Expansion): Definition {
  if (definition.typeName !== undefined) return definition;
  const id = prefixesOf(definition.id).findLast((prefix) => groupTypes.has(prefix));
  return id === undefined ? definition : { ...definition, groupType: groupTypes.get(id) };
}

/** The tree with an alias for each token that its groups inherit. Aliases follow brands and themes, as copies would not. */
export function expandLinks(tree: Tree, { beneath = [], isPartial = false }: LinkOptions = {}): Tree {
  const trees = [...beneath, tree];
  if (trees.every(({ links }) => links.length === 0)) return tree;
  const all = mergeTrees(trees);
  const state: Expansion = {
    members: new Map(all.links.map(({ target }) => [target, new Map()])),
    roots: new Map(all.roots),
    inherited: new Map(),
    groupTypes: new Map(),
    diagnostics: [...tree.diagnostics],
    steps: 0,
  };
  for (const definition of all.definitions) register(definition, state);
  const idsOf = ({ definitions }: Tree): Set<string> => new Set(definitions.map(({ id }) => id));
  const [own, ownIds, allIds] = [new Set(tree.links), idsOf(tree), idsOf(all)];
  let expanded = 0;
  for (const link of inOrder(all.links, state)) {
    const members = [...(state.members.get(link.target)?.values() ?? [])];
    const isGroup = members.some(({ id }) => id !== link.target) || state.roots.has(link.target);
    const [taken, depth] = own.has(link)
      ? [ownIds, link.alias.path.length]
      : [allIds, link.alias.path.length - LIMITS.nesting];
    expanded += members.length;
    const isWithinLimits = expanded <= LIMITS.inheritedTokens && state.steps <= LIMITS.inheritedTokens * 10;
    if (!isWithinLimits || (isGroup && !inheritMembers(link, members, taken, depth + LIMITS.nesting, state))) {
      const message = `$extends expands past the limit of ${count(LIMITS.inheritedTokens, 'token')} or ${LIMITS.nesting} levels`;
      const fault = linkFault(link, 'limit', message, 'Extend smaller groups, or fewer groups that extend others.');
      return { ...tree, links: [], diagnostics: [...state.diagnostics, fault] };
    }
    if (isGroup) continue;
    if (link.mayBeToken) {
      if (!taken.has(link.alias.id)) add(link.alias, depth + LIMITS.nesting, state);
    } else if (!isPartial && state.diagnostics.length < LIMITS.faultsPerFile)
      state.diagnostics.push(missingTarget(link, members.length > 0, trees));
  }
  const definitions = tree.definitions.map((definition) => withGroupType(definition, state));
  for (const { definition } of state.inherited.values()) definitions.push(definition);
  return { ...tree, definitions, roots: state.roots, diagnostics: state.diagnostics };
}
