import { append } from '../../collections.js';
import { type Diagnostic, error } from '../../diagnostics/diagnostic.js';
import { count } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import { isObject } from '../../values/json.js';
import { startOf } from '../files/location.js';
import type { Project } from '../project.js';
import { expandLinks } from '../tree/links.js';
import { emptyTree, mergeTrees, type Tree } from '../tree/tree.js';
import { walkTokens } from '../tree/walk.js';
import { rejoinOverrides } from '../tree/wholes.js';
import type { PlacedFile } from './places.js';
import { isStray, strayWarning } from './strays.js';

/** The tokens that all brands share, or those of one brand, with `$extends` expanded. */
export interface Scope {
  base: Tree;
  themes: Map<string, Tree>;
  /** How many tokens its files hold. */
  size: number;
}

export function treesOf({ base, themes }: Scope): Tree[] {
  return [base, ...themes.values()];
}

function readFile({ file, brand, themes, placement }: PlacedFile, project: Project): Tree {
  const document = project.load(file);
  if (document?.data === undefined || document.data === null) return emptyTree();
  const tree = walkTokens(document, placement);
  // A path that was chosen for tokens vouches for whatever is in the file.
  const isVouchedFor =
    project.isSingleFile ||
    placement.tier ||
    placement.fileRole ||
    brand ||
    themes.length > 0 ||
    /tokens(?:\.\w+)?$/i.test(file.name);
  if (isVouchedFor ? isObject(document.data) : !isStray(document.data, tree)) return tree;
  return { ...emptyTree(), diagnostics: [strayWarning(file)] };
}

function tooManyTokens({ file }: PlacedFile): Diagnostic {
  return error('limit', `With ${file.path}, one brand has more than ${count(LIMITS.tokensPerBrand, 'token')}`, {
    hint: 'Leave out what is not needed with "exclude" in the config.',
    location: startOf(file.path),
  });
}

/** `shared` is given for a brand. `hasBrands` is given for the shared scope, which may extend what only brands define. */
export function readScope(
  files: readonly PlacedFile[],
  project: Project,
  options: { shared?: Scope; hasBrands?: boolean },
): Scope {
  const { shared, hasBrands } = options;
  const baseTrees: Tree[] = [];
  const themeTrees = new Map<string, Tree[]>();
  let size = 0;
  for (const placed of files) {
    const tree = readFile(placed, project);
    size += tree.definitions.length;
    if (size + (shared?.size ?? 0) > LIMITS.tokensPerBrand) {
      project.diagnostics.push(tooManyTokens(placed));
      break;
    }
    if (placed.themes.length === 0) baseTrees.push(tree);
    for (const theme of placed.themes) append(themeTrees, theme, tree);
  }
  const beneath = shared ? treesOf(shared) : [];
  const withoutLinks = (tree: Tree): Tree => ({ ...tree, links: [] });
  const merged = new Map([...themeTrees].map(([name, trees]) => [name, mergeTrees(trees)]));
  const base = expandLinks(rejoinOverrides(mergeTrees(baseTrees), beneath), {
    beneath: [...[...beneath.slice(1), ...merged.values()].map(withoutLinks), ...beneath.slice(0, 1)],
    isPartial: hasBrands,
  });
  const below = [...beneath, base].map(withoutLinks);
  const themes = new Map(
    [...merged].map(([name, tree]) => [name, expandLinks(rejoinOverrides(tree, below), { beneath: below })]),
  );
  const scope = { base, themes, size };
  for (const tree of treesOf(scope)) for (const diagnostic of tree.diagnostics) project.diagnostics.push(diagnostic);
  return scope;
}
