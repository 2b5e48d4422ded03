import type { CompiledBrand } from '../../compile/compilation.js';
import { keyOf } from '../../inspect/names.js';
import { about, labelOf, type Token } from '../../model/token.js';
import { keyframesName } from '../../values/key-name.js';
import type { AppStyles } from '../app-styles.js';
import { parseClass } from '../class-name.js';
import type { Design } from '../design.js';
import type { Finding } from './rule.js';

/** Tailwind's base styles read these keys, with no class. */
const READ_BY_TAILWIND = /^(?:default-|font-(?:sans|mono)$)/;

/** The tokens that the app reads by variable, by theme key or as an animation. */
function readDirectly(brand: CompiledBrand, app: AppStyles, prefix: string): Token[] {
  // `--title--font-size` is a part of the token `title`.
  const variables = new Set([...app.variables].flatMap((name) => [name, name.replace(/--.*/, '')]));
  return brand.model.tokens.filter((token) => {
    const key = keyOf(brand, token)?.text;
    if (key && (READ_BY_TAILWIND.test(key) || variables.has(key) || variables.has(`${prefix}-${key}`))) return true;
    return variables.has(token.name) || (token.type === 'keyframes' && app.animations.has(keyframesName(token.path)));
  });
}

/** Tokens that no brand uses, directly or through a token that is used. */
export function unused(classes: Iterable<string>, app: AppStyles, design: Design): Finding[] {
  const reached = new Set(design.brands.flatMap((brand) => readDirectly(brand, app, design.prefix)));
  for (const text of new Set([...classes, ...app.applied])) {
    for (const part of design.partsOf(parseClass(text)))
      for (const { tokens } of design.ask(part)) for (const token of tokens) reached.add(token);
  }
  const byName = new Map(design.brands.flatMap(({ model }) => model.tokens.map((token) => [token.name, token])));
  for (const token of reached) {
    for (const { target } of token.links) if (target) reached.add(target.token);
    // A token's value may also name another by its variable.
    const written = JSON.stringify(token.active.map(({ definition }) => definition.value));
    for (const [, name = ''] of written.matchAll(/var\(\s*--([\w-]+)/g)) reached.add(byName.get(name) ?? token);
  }

  const accounted = new Set([...reached].map(labelOf));
  const findings: Finding[] = [];
  for (const token of design.brands.flatMap(({ model }) => model.tokens)) {
    if (accounted.has(token.id)) continue;
    accounted.add(token.id);
    findings.push({
      severity: 'warning',
      code: 'unused-token',
      message: `Nothing uses ${token.id}`,
      hint: 'Remove it, unless code that was not linted needs it.',
      token: token.id,
      location: about(token).location,
    });
  }
  return findings;
}
