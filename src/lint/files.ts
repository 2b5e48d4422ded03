import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { compareText, unique } from '../collections.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, messageOf, warning } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import { disk } from '../read/disk.js';
import { fileGlob, matchesAny } from '../read/globs.js';

const SOURCE = /(?<!\.d|\.min)\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|html?)$/i;
const NEVER = ['**/node_modules/**', '**/dist/**'];

function fromRoot(root: string, path: string): string {
  return relative(root, resolve(root, path)).split(sep).join('/');
}

/** A path that exists is no glob, though it may look like one, as `app/(shop)/[id]` does. */
function expand(pattern: string, root: string): string[] {
  const path = resolve(root, pattern);
  const kind = disk.stat(path)?.kind;
  if (kind === 'file') return [fromRoot(root, path)];
  const [glob, cwd] = kind === 'folder' ? ['**', path] : [pattern, root];
  const ignore = NEVER.filter((never) => !glob.split('/').includes(never.slice(3, -3)));
  return globSync(glob, { cwd, ignore, absolute: true }).map((file) => fromRoot(root, file));
}

function without(files: string[], ignore: readonly string[], { root, out }: Settings): string[] {
  const globs = ignore.map(fileGlob);
  const generated = `${fromRoot(root, out)}/`;
  return unique(files)
    .filter((file) => !file.startsWith(generated) && !matchesAny(globs, file.replace(/^(?:\.\.\/)+/, '')))
    .sort(compareText);
}

/** The files to lint, from the project root, and the patterns that match none even before any is ignored. */
export function findSources(
  patterns: readonly string[],
  ignore: readonly string[],
  settings: Settings,
): { files: string[]; unmatched: string[]; isEmpty: boolean } {
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const matches = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .map((pattern) => ({ pattern, files: expand(pattern, settings.root).filter((file) => SOURCE.test(file)) }));
  const all = matches.flatMap(({ files }) => files);
  return {
    files: without(all, [...ignore, ...excluded], settings),
    unmatched: matches.filter(({ files }) => files.length === 0).map(({ pattern }) => pattern),
    isEmpty: all.length === 0,
  };
}

/** The app's stylesheets, wherever they are: they seldom stand beside the files that are linted. */
export function findStylesheets(ignore: readonly string[], settings: Settings): string[] {
  const built = ['build/**', 'out/**', 'coverage/**', 'storybook-static/**'];
  const options = { cwd: settings.root, ignore: [...NEVER, ...built], followSymbolicLinks: false };
  return without(globSync('**/*.{css,pcss,postcss,scss,sass,less}', options), ignore, settings);
}

/** Without a byte order mark, which editors do not count as a column. */
export function readText(file: string, root: string): string | Diagnostic {
  try {
    const path = resolve(root, file);
    if ((disk.stat(path)?.size ?? 0) > LIMITS.sourceBytes) {
      return warning('limit', `${file} is over ${LIMITS.sourceBytes / 1024 / 1024} MB, and was not read`, {
        hint: 'If it is generated, add it to "ignore" in the lint config.',
      });
    }
    const bytes = readFileSync(path);
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  } catch (thrown) {
    return error('unreadable-file', `Cannot read ${file}: ${messageOf(thrown)}`, {
      hint: 'Check that you may read it, or add it to "ignore" in the lint config.',
    });
  }
}
