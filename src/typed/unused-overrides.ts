import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { didYouMean, listSome, show } from '../diagnostics/wording.js';
import type { ThemeTrees } from './theme-tree.js';

/** A warning for each override that changes nothing, under a key that is the same for that override in any theme. */
export function overrideWarnings({ trees, unused, paths }: ThemeTrees): Map<string, Diagnostic> {
  const names = trees.map(({ name }) => name);
  return new Map(
    unused.map(({ theme, path, lacks }) => [
      `${theme}\n${path}`,
      lacks === 'theme'
        ? warning('unused-config', `"overrides" names the theme ${show(theme)}, which the typed theme does not have`, {
            hint: `${didYouMean(theme, names)}It has: ${listSome(names, 20)}.`,
          })
        : warning('unused-config', `${show(path)} in "overrides" is no value of the typed theme`, {
            hint: `${didYouMean(path, paths())}Correct the entry, or remove it.`,
          }),
    ]),
  );
}
