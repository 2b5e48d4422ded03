import type { CompiledBrand } from '../compile/compilation.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { show } from '../diagnostics/wording.js';
import { classOf, keyOf } from '../inspect/names.js';
import { about, type Token } from '../model/token.js';
import type { Claim } from '../processors/tailwind/wanted-key.js';
import { themeExcerpt } from '../tailwind/brand-css.js';
import { appStylesheet, cssOfClass, type DesignSystem, loadDesignSystem } from '../tailwind/load.js';
import { classesUsing, usesToken } from '../tailwind/token-use.js';
import type { CssNode } from '../values/css-node.js';
import type { CssFacts } from './scan-css.js';
import { REPORT_IT } from './variables.js';

const RENAME = 'Rename the token, or give it another key, or false for none, with "tailwind.keys".';

function missing(token: Token, className: string, hint: string): Diagnostic {
  return error('missing-class', `${token.id} should have the class ${className}, but Tailwind gives no such class`, {
    ...about(token),
    hint,
  });
}

function wrong(token: Token, className: string, css: string): Diagnostic {
  const body = css.slice(css.indexOf('{') + 1, css.lastIndexOf('}')).trim();
  return error('wrong-class', `The class ${className} does not use ${token.id}`, {
    ...about(token),
    related: [{ label: `Tailwind gives it ${show(body.replace(/\s+/g, ' '))}` }],
    hint: RENAME,
  });
}

function propertiesOf(nodes: readonly CssNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'rule') return propertiesOf(node.nodes);
    return node.kind === 'declaration' ? node.property : [];
  });
}

/** A chosen key may be in a namespace whose utility has another name, as `--min-height-*` has `min-h-*`. */
async function hasOtherClass(claim: Claim, brand: CompiledBrand): Promise<boolean> {
  const { settings } = brand.outputs.processing;
  const system = await loadDesignSystem(appStylesheet(themeExcerpt(brand, [claim], []), settings), settings.root);
  return classesUsing(system, claim, brand).length > 0;
}

/** What is wrong with a token's class, as Tailwind compiles it. */
export async function checkClass(
  token: Token,
  brand: CompiledBrand,
  system: DesignSystem,
  { rules }: CssFacts,
): Promise<Diagnostic | undefined> {
  const className = classOf(brand, token);
  if (className === undefined) return undefined;
  const output = brand.outputs.of(token);
  const [rule] = output.rules ?? [];
  const claim = keyOf(brand, token);
  const plain = output.component ?? (claim || rule?.selector.startsWith('@utility') ? undefined : rule);
  if (plain) return rules.has(plain.selector) ? undefined : missing(token, className, REPORT_IT);

  const css = cssOfClass(system, className);
  if (!claim) {
    if (css === undefined) return missing(token, className, 'Rename the token.');
    const isWhole = propertiesOf(rule?.nodes ?? []).every((property) => css.includes(`${property}:`));
    return isWhole ? undefined : wrong(token, className, css);
  }
  if (css !== undefined && usesToken(css, claim, brand)) {
    const lacksKeyframes = token.type === 'keyframes' && rule && !rules.has(rule.selector);
    return lacksKeyframes ? wrong(token, className, css) : undefined;
  }
  // Tailwind reads `--default-*` itself, for its base styles.
  if (claim.explicit && (claim.text.startsWith('default-') || (await hasOtherClass(claim, brand)))) return undefined;
  return css === undefined ? missing(token, className, RENAME) : wrong(token, className, css);
}
