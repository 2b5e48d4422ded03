import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { show } from '../diagnostics/wording.js';
import { picomatch } from '../libraries.js';

/** A glob from the config, which remembers whether it ever matched. */
export interface Glob {
  pattern: string;
  used: boolean;
  matches(text: string): boolean;
}

function tracked(pattern: string, test: (text: string) => boolean): Glob {
  const glob: Glob = {
    pattern,
    used: false,
    matches(text: string): boolean {
      const matched = test(text);
      glob.used ||= matched;
      return matched;
    },
  };
  return glob;
}

/** Matches paths below the tokens folder. The name of a folder also matches all that is in it. */
export function fileGlob(pattern: string): Glob {
  const plain = pattern.normalize('NFC').replace(/^\.\/|\/$/g, '');
  return tracked(pattern, plain ? picomatch()([plain, `${plain}/**`], { dot: true }) : () => false);
}

/** Matches token ids, with dots where a file glob has slashes. */
export function tokenGlob(pattern: string): Glob {
  const asPath = (id: string): string => id.replaceAll('/', '\u2215').replaceAll('.', '/');
  const test = pattern ? picomatch()(asPath(pattern), { dot: true }) : () => false;
  return tracked(pattern, (id) => test(asPath(id)));
}

/** Tries every glob, so that one which another overlaps still counts as used. */
export function matchesAny(globs: readonly Glob[], text: string): boolean {
  let matched = false;
  for (const glob of globs) matched = glob.matches(text) || matched;
  return matched;
}

export function unusedFileGlobs(key: string, globs: readonly Glob[]): Diagnostic[] {
  return globs
    .filter(({ used }) => !used)
    .map(({ pattern }) =>
      warning('unused-config', `${show(pattern)} in config "${key}" matches no file`, {
        hint: 'Globs are relative to the tokens folder, and "**/" matches any folders. Correct it or remove it.',
      }),
    );
}
