import { classFor } from '../../processors/tailwind/wanted-key.js';
import type { AppStyles } from '../app-styles.js';
import { type ClassName, splitsOf, withUtility } from '../class-name.js';
import type { Design } from '../design.js';
import { likelyMeant } from '../typo.js';
import type { Rule } from './rule.js';

/** BEM names and arbitrary values are nobody's try at a token. */
const OTHER_KIND = /__|--|[[(]/;

/** Fires only on a class that nothing defines, and only if Tailwind makes a token's class of the correction. */
export function misspelt(design: Design, app: AppStyles): Rule {
  const [keyNames, classNames] = [design.keyNames(), design.classNames()];
  const claims = [...(design.brands[0]?.theme?.keys.values() ?? [])];
  const usualRoots = new Set(claims.map(({ namespace }) => classFor({ namespace, name: '' })));
  const appNames = new Set([...app.themeKeys].flatMap((key) => splitsOf(key).map(([, name]) => name)));

  function mendUtility(utility: string, isForTailwind: boolean): string | undefined {
    const splits = splitsOf(utility);
    const isTheApps = app.classes.has(utility) || splits.some(([root]) => app.classes.has(`${root}-`));
    if (isTheApps || OTHER_KIND.test(utility) || design.exists(utility)) return undefined;
    // A class of one word, such as `stacks`, is too likely the app's own.
    const whole = splits.length > 0 ? likelyMeant(utility, classNames) : [];
    if (!isForTailwind || splits.some(([, value]) => appNames.has(value))) return whole[0];
    const mended = splits.flatMap(([root, value]) => [
      ...likelyMeant(value, keyNames).map((name) => `${root}-${name}`),
      ...(root.length >= 4 && keyNames.has(value) ? likelyMeant(root, usualRoots) : []).map((to) => `${to}-${value}`),
    ]);
    return [...whole, ...mended].find((each) => design.isToken(each));
  }

  function mendVariant(variant: string): string | undefined {
    const [, start = '', value = ''] = /^(@?(?:max-|min-)?)(.*)$/.exec(variant) ?? [];
    if (app.variants.has(variant) || appNames.has(value) || design.exists(`${variant}:flex`)) return undefined;
    return likelyMeant(value, keyNames)
      .map((name) => start + name)
      .find((each) => design.isToken(`${each}:flex`));
  }

  function mend(name: ClassName): string {
    const isForTailwind = design.hasPrefix(name);
    const text = withUtility(name, mendUtility(name.utility, isForTailwind) ?? name.utility);
    if (!isForTailwind) return text;
    const written = name.variants.map((variant) => `${variant}:`).join('');
    const variants = name.variants.map((each) => `${(each !== design.prefix && mendVariant(each)) || each}:`);
    return variants.join('') + text.slice(written.length);
  }

  return (name) => {
    const suggestion = mend(name);
    if (suggestion === name.text) return undefined;
    return {
      severity: 'error',
      code: 'misspelt-class',
      message: `${name.text} does not exist`,
      hint: `Did you mean ${suggestion}?`,
      suggestion,
    };
  };
}
