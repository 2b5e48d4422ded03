import { dirname, resolve } from 'node:path';
import type { Compilation } from '../compile/compilation.js';
import { compileProject } from '../compile/compile-project.js';
import type { Config } from '../config/config.js';
import { defaultSettings, overlay, type Settings } from '../config/settings.js';
import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { show } from '../diagnostics/wording.js';
import { disk } from '../read/disk.js';
import type { FileSystem } from '../read/file-system.js';
import { Commit, GitError, isInside } from './git.js';
import { type OldConfig, readOldConfig } from './old-config.js';

/** An earlier state of the project. */
interface Source {
  fs: FileSystem;
  /** The settings to try, in order. */
  attempts: Settings[];
  config: OldConfig;
}

const NOTHING: Compilation = { ok: true, diagnostics: [], files: [], allBrands: [], brands: [] };

function usage(message: string, hint: string): Diagnostic {
  return error('invalid-usage', message, { hint });
}

function projectAt(root: string, fs: FileSystem, current: Settings, flags: Config): Source {
  const config = readOldConfig(root, fs, current.configFile);
  const today = { ...current, root };
  // Values are compared in one notation, or a change of colour format would change every colour.
  const { format, colorFormat, dimensionUnit } = current;
  const own = (given?: Config): Settings =>
    overlay(defaultSettings(root, given), { ...flags, format, colorFormat, dimensionUnit });
  if (config.kind === 'json') return { fs, config, attempts: [{ ...own(config.config), configFile: config.path }] };
  // With no config it was built with the defaults, unless it was not built with Synapse at all.
  return { fs, config, attempts: config.kind === 'none' && current.configFile ? [own(), today] : [today] };
}

function hasTokens({ root, tokens }: Settings, fs: FileSystem): boolean {
  return fs.stat(resolve(root, tokens)) !== undefined;
}

function inFolder(path: string, current: Settings, flags: Config): Source {
  const isOwn = (settings: Settings): boolean => isInside(resolve(path, settings.tokens), path);
  const project = projectAt(path, disk, current, flags);
  // A tokens path that is absolute, or leads upwards, may name today's tokens from there too.
  const isToday = (settings: Settings): boolean =>
    !isOwn(settings) && resolve(path, settings.tokens) === resolve(current.root, current.tokens);
  const attempts = project.attempts.filter((settings) => !isToday(settings) && hasTokens(settings, disk));
  if (attempts.length > 0) return { ...project, attempts };
  return { fs: disk, config: { kind: 'none' }, attempts: [{ ...current, tokens: path }] };
}

function inCommit(commit: Commit, current: Settings, flags: Config): Source | Diagnostic {
  const project = projectAt(current.root, commit, current, flags);
  for (const { root, tokens } of project.attempts) {
    const path = resolve(root, tokens);
    if (!isInside(commit.realPath(path), commit.top) || commit.isInSubmodule(path)) {
      const message = `The tokens at ${show(tokens)} are outside this git repository, or in a submodule of it`;
      return usage(message, 'Check the old tokens out in a folder, and compare with that folder.');
    }
    commit.preload(commit.stat(path)?.kind === 'file' ? dirname(path) : path);
  }
  return { ...project, attempts: project.attempts.filter((settings) => hasTokens(settings, commit)) };
}

function locate(base: string, current: Settings, flags: Config): Source | Diagnostic {
  if (base === '' || base.startsWith('-'))
    return usage(`${show(base)} cannot be a git ref`, 'Name a branch, a tag or a commit, or start a folder with "./".');
  const path = resolve(current.root, base);
  try {
    return inCommit(new Commit(current.root, base), current, flags);
  } catch (thrown) {
    if (!(thrown instanceof GitError)) throw thrown;
    if (disk.stat(path)) return inFolder(path, current, flags);
    return thrown.message
      ? usage(
          `${show(base)} is not a folder, and git cannot read it: ${thrown.message}`,
          'Name a folder of old tokens.',
        )
      : usage(
          `${show(base)} is neither a git ref nor a folder`,
          'Check its spelling. A shallow clone, as in CI, has to fetch the ref first.',
        );
  }
}

function configWarnings(base: string, config: OldConfig): Diagnostic[] {
  if (config.kind !== 'invalid') return [];
  const message = `In ${base}, ${config.path} cannot be used, so today's config stands in for it`;
  return [warning('old-fault', message, { hint: config.cause })];
}

/** Compiles the tokens of a git ref or a folder. `notes` are warnings about how it was read. */
export async function compileOld(
  base: string,
  current: Settings,
  flags: Config,
): Promise<{ compilation: Compilation; notes: Diagnostic[] } | Diagnostic> {
  const source = locate(base, current, flags);
  if ('severity' in source) return source;
  let compilation = NOTHING;
  for (const settings of source.attempts) {
    compilation = await compileProject({ ...settings, strict: false, cache: false }, source.fs);
    if (compilation.ok) break;
  }
  const isEmpty = compilation.diagnostics.some(({ code }) => code === 'no-tokens');
  return { compilation: isEmpty ? NOTHING : compilation, notes: configWarnings(base, source.config) };
}
