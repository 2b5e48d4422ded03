import { append, unique } from '../../collections.js';
import type { CompiledBrand } from '../../compile/compilation.js';
import { Declarer } from '../../emit/declare.js';
import { print } from '../../emit/print.js';
import type { Rule } from '../../values/css-node.js';
import { splitTopLevel } from '../../values/syntax.js';
import { stageWord } from './states.js';
import type { BrandCatalog, CatalogAxis } from './types.js';

const STAGE = '[data-stage]';

function selectorsIn(list: string): string[] {
  return splitTopLevel(list, ',').map((selector) => selector.trim());
}

/** No element of a page could be made to match every selector that a config may give a theme, so each gets a stand-in. */
function standIns(axes: readonly CatalogAxis[]): Map<string, string[]> {
  const bySelector = new Map([[':root', [STAGE]]]);
  for (const { state, selectors } of axes.flatMap(({ contexts }) => contexts)) {
    for (const selector of selectors.flatMap(selectorsIn)) {
      if (selector !== ':root') append(bySelector, selector, `[data-stage~="${stageWord(state)}"]`);
    }
  }
  return bySelector;
}

function plainClass(rule: Rule): Rule {
  return { ...rule, selector: rule.selector.replace(/^@utility /, '.') };
}

/** A brand's CSS as the build declares it, in a form that needs neither Tailwind nor a document of its own. */
export function cssOf(brand: CompiledBrand, axes: readonly CatalogAxis[]): BrandCatalog['css'] {
  const outputs = brand.model.tokens.map((token) => brand.outputs.of(token));
  const bySelector = standIns(axes);
  // A variable remembers its place, and the build's scopes are not this declarer's.
  const unplaced = outputs.flatMap(({ variables }) => variables.map((each) => ({ ...each, placement: undefined })));
  // A media query gives way to the page's own switch, so its rule finds no stand-in.
  const variables = new Declarer().rules(unplaced).flatMap((node) => {
    if (node.kind !== 'rule' || node.selector.startsWith('@')) return [];
    const selector = unique(selectorsIn(node.selector).flatMap((each) => bySelector.get(each) ?? [])).join(', ');
    return selector ? { ...node, selector } : [];
  });
  const rules = outputs.flatMap(({ rules = [], component }) => (component ? [component] : rules.map(plainClass)));
  return { variables: print(variables, { minify: true }), rules: print(rules, { minify: true }) };
}
