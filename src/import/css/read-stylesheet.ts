import type { Node, Rule } from 'postcss';
import type { Config } from '../../config/config.js';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import type { Block, Stylesheet, Variable } from '../../stylesheet/stylesheet.js';
import { definesVariant } from '../../stylesheet/variants.js';
import { NAMESPACES } from '../../values/key-name.js';
import { isBlockType } from '../../values/token-type.js';
import { type Findings, noFindings, rewrite } from '../found.js';
import { Paths } from '../paths.js';
import { readBlocks } from './classes.js';
import { withCompanions } from './companions.js';
import { layersOf } from './layers.js';
import { themesOf } from './themes.js';
import { Variables, withReferences } from './variables.js';

const KEEP = 'keep it in your stylesheet';

function resetOf(resets: Variable[], { leftOut }: Findings): NonNullable<Config['tailwind']>['reset'] {
  if (resets.some(({ name }) => name === '--*')) return true;
  const known = NAMESPACES.filter((namespace) => resets.some(({ name }) => name === `--${namespace}-*`));
  for (const { name, location } of resets.filter((each) => !known.some((space) => each.name === `--${space}-*`)))
    leftOut.push({ name, location, reason: `only a whole namespace can be reset; ${KEEP}, in @theme` });
  return known.length > 0 ? known : undefined;
}

/** A variant's name and what config `customVariants` takes for it, if it is one step. */
function variantOf({ node, params }: Block): [string, string] | undefined {
  const [, name, short] = definesVariant(node) ? (/^([a-z][a-z\d-]*)\s*(?:\((.*)\))?$/s.exec(params) ?? []) : [];
  if (!name) return undefined;
  if (short) return [name, short];
  const [step, ...others] = node.nodes ?? [];
  if (others.length > 0 || (step?.type !== 'rule' && step?.type !== 'atrule')) return undefined;
  if (step.nodes?.length !== 1 || !String(step.first).startsWith('@slot')) return undefined;
  return [name, step.type === 'rule' ? step.selector : `@${step.name} ${step.params}`];
}

function variantsOf(sheet: Stylesheet, themes: Config['themes'] = {}): Record<string, string> {
  const variants = Object.fromEntries(sheet.atRules.map(variantOf).filter((each) => each !== undefined));
  const isTailwind = sheet.tailwind || sheet.variables.some(({ scopes }) => scopes[0]?.kind === '@theme');
  const ownsDark = sheet.atRules.some(
    ({ node, params, keyword }) => keyword === 'config' || (definesVariant(node) && /^dark\b(?!-)/.test(params)),
  );
  // A theme brings a variant on its selector, but this app's `dark:` follows the system.
  if (isTailwind && !ownsDark && themes.dark?.selector) variants.dark = '@media (prefers-color-scheme: dark)';
  return variants;
}

/** Lists what is no token, so that it is not lost with the old stylesheet. */
function listRest(sheet: Stylesheet, { leftOut }: Findings, isHandled: (node: Node) => boolean): void {
  for (const { selectors, location, node } of sheet.rules)
    if (!isHandled(node)) leftOut.push({ name: selectors.join(', '), location, reason: `a style rule; ${KEEP}` });
  for (const block of sheet.atRules) {
    const { keyword, params, node, location } = block;
    if (isHandled(node) || variantOf(block) || keyword === 'charset') continue;
    const name = keyword === 'apply' ? ((node.parent as Rule).selector ?? '@apply') : `@${keyword} ${params}`.trim();
    const reason =
      keyword === 'config'
        ? 'run synapse import on that file too'
        : `${keyword === 'apply' ? 'a style rule' : 'not a token'}; ${KEEP}`;
    leftOut.push({ name, location, reason });
  }
  for (const { url, location } of sheet.remote)
    leftOut.push({ name: `@import ${url}`, location, reason: `a URL; ${KEEP}` });
}

function listLocals(sheet: Stylesheet, { found, leftOut }: Findings): void {
  const classes = found.filter(({ type }) => type && isBlockType(type)).map(({ path }) => `.${path.at(-1)}`);
  for (const { name, location, scopes, layer } of sheet.variables) {
    const selectors = scopes.flatMap((scope) => (scope.kind === 'local' ? scope.selector : []));
    const isCarried =
      /^(?:components|utilities)$/.test(layer) && classes.includes(/^\.[\w-]+/.exec(selectors[0] ?? '')?.[0] ?? '');
    if (selectors.length === scopes.length && !isCarried)
      leftOut.push({
        name,
        location,
        reason: `it belongs to ${selectors.join(', ') || 'no rule'}, which is no theme; ${KEEP}`,
      });
  }
}

/** A missing import hides some variables, but those that were read are still worth having. */
function withoutMissingImports(sheet: Stylesheet): Findings {
  const findings = noFindings(sheet.diagnostics.filter(({ code }) => code !== 'missing-import'));
  for (const { code, location } of sheet.diagnostics)
    if (code === 'missing-import' && location)
      findings.leftOut.push({
        name: location.excerpt?.text.trim().replace(/;.*/, '') ?? '@import',
        location,
        reason: `it was not found; ${KEEP}`,
      });
  return findings;
}

export function readStylesheet(sheet: Stylesheet, paths: Paths = new Paths()): Findings {
  const findings = withoutMissingImports(sheet);
  if (hasErrors(findings.diagnostics)) return findings;
  const layers = layersOf(sheet, findings.leftOut);
  const themes = themesOf(layers);
  const variables = new Variables(sheet, layers, themes.declared, paths);

  const isHandled = readBlocks(sheet, findings, paths);
  for (const block of findings.found) rewrite(block, (css) => withReferences(css, variables.byName));
  findings.found = withCompanions([...variables.found, ...findings.found], sheet, layers, paths);
  listRest(sheet, findings, isHandled);
  listLocals(sheet, findings);

  const reset = resetOf(layers.resets, findings);
  const customVariants = variantsOf(sheet, themes.config.themes);
  findings.config = {
    ...themes.config,
    ...(Object.keys(customVariants).length > 0 && { customVariants }),
    ...(findings.found.some(({ type }) => type === 'component') && { componentHandling: { prefix: '' } }),
    ...((reset || sheet.prefix) && {
      tailwind: { ...(reset && { reset }), ...(sheet.prefix && { prefix: sheet.prefix }) },
    }),
  };
  return findings;
}
