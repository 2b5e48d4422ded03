import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { compareText } from '../../collections.js';
import type { Settings } from '../../config/settings.js';
import { type Diagnostic, error, messageOf, warning } from '../../diagnostics/diagnostic.js';
import { count } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import type { FileSystem } from '../file-system.js';
import { fileGlob, type Glob, matchesAny, unusedFileGlobs } from '../globs.js';
import { startOf } from './location.js';

export interface FoundFile {
  absolute: string;
  /** Relative to the project root, as messages show it. */
  path: string;
  /** Relative to the tokens folder, as globs match it. */
  name: string;
  size: number;
}

export interface Listing {
  /** The tokens folder, or the folder of the one file that was given. Absolute. */
  folder: string;
  isSingleFile: boolean;
  /** Files that may hold tokens, in the same order on every machine. */
  files: FoundFile[];
  /** Files such as `$themes.json`, which describe the others. */
  companions: FoundFile[];
  scripts: FoundFile[];
  /** Relative to the tokens folder. */
  folders: string[];
}

interface Search {
  settings: Settings;
  fs: FileSystem;
  listing: Listing;
  diagnostics: Diagnostic[];
  exclude: Glob[];
  /** The output folder and the config file. */
  skipped: string[];
  entries: number;
}

const DATA = /\.(?:json[c5]?|ya?ml|tokens)$/i;
const SCRIPT = /(?<!\.d|\.test|\.spec|\.config)\.[cm]?[jt]s$/i;
const STRAY =
  /^(?:\.|~\$|(?:node_modules|__MACOSX)$|(?:package(?:-lock)?|npm-shrinkwrap|composer|biome|deno|turbo)\.jsonc?$|pnpm-(?:lock|workspace)\.yaml$|[jt]sconfig.*\.json$|synapse\.config\.|(?:sd|style-dictionary)\.config\.)/i;

/** A file's name without its folder, its extension and a `.tokens` before that. */
export function stemOf(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1).replace(/(?:\.tokens)?\.(?:json[c5]?|ya?ml|tokens)$/i, '');
}

export function projectPath(root: string, absolute: string): string {
  return relative(root, absolute).split(sep).join('/').normalize('NFC') || '.';
}

export function unreadable(path: string, thrown: unknown): Diagnostic {
  // Node ends its messages with the absolute path.
  return error('unreadable-file', `${path} cannot be read: ${messageOf(thrown).replace(/, \w+ '.*$/s, '')}`, {
    hint: 'Check its permissions, or leave it out with "exclude" in the config.',
    location: startOf(path),
  });
}

function visitFolder(search: Search, absolute: string, name: string, open: string[]): void {
  const real = join(search.fs.realPath(absolute), sep);
  // A link to a folder that is being read, or to one above it, leads back here.
  if (open.some((folder) => folder.startsWith(real))) return;
  if (name) search.listing.folders.push(name);
  const entries = search.fs.list(absolute).map((entry) => ({ entry, normal: entry.normalize('NFC') }));
  for (const { entry, normal } of entries.sort((a, b) => compareText(a.normal, b.normal))) {
    if (++search.entries > LIMITS.folderEntries) return;
    const childName = name ? `${name}/${normal}` : normal;
    const child = join(absolute, entry);
    if (matchesAny(search.exclude, childName) || STRAY.test(entry) || search.skipped.includes(child)) continue;
    visit(search, child, childName, [...open, real]);
  }
}

function visit(search: Search, absolute: string, name: string, open: string[]): void {
  const { listing, diagnostics } = search;
  const path = projectPath(search.settings.root, absolute);
  try {
    const stat = search.fs.stat(absolute);
    if (stat?.kind === 'folder') visitFolder(search, absolute, name, open);
    else if (stat) {
      const file = { absolute, path, name, size: stat.size };
      if (DATA.test(name)) (basename(name).startsWith('$') ? listing.companions : listing.files).push(file);
      else if (SCRIPT.test(name)) listing.scripts.push(file);
    } else if (DATA.test(name)) {
      const details = { hint: 'Mend the link, or remove it.', location: startOf(path) };
      diagnostics.push(warning('ignored-file', `${path} does not lead to a file`, details));
    }
  } catch (thrown) {
    diagnostics.push(unreadable(path, thrown));
  }
}

function usageFault(message: string, hint: string, diagnostics: Diagnostic[]): undefined {
  diagnostics.push(error('invalid-usage', message, { hint }));
  return undefined;
}

/** Lists the tokens folder without reading any file. Undefined if there is nothing to go on with. */
export function findFiles(settings: Settings, fs: FileSystem, diagnostics: Diagnostic[]): Listing | undefined {
  const absolute = resolve(settings.root, settings.tokens);
  const path = projectPath(settings.root, absolute);
  let stat: ReturnType<FileSystem['stat']>;
  try {
    stat = fs.stat(absolute);
  } catch (thrown) {
    diagnostics.push(unreadable(path, thrown));
    return undefined;
  }
  if (!stat) {
    const hint = 'Create it, or name your tokens with --tokens <path> or "tokens" in the config.';
    return usageFault(`There is no tokens folder or file at "${path}"`, hint, diagnostics);
  }
  const listing: Listing = {
    folder: absolute,
    isSingleFile: false,
    files: [],
    companions: [],
    scripts: [],
    folders: [],
  };
  if (stat.kind === 'file') {
    if (/\.[cm]?[jt]s$/i.test(path))
      return usageFault(
        `${path} is a script, and tokens are never run as code`,
        'Save its tokens as JSON.',
        diagnostics,
      );
    const file = { absolute, path, name: basename(absolute).normalize('NFC'), size: stat.size };
    return { ...listing, folder: dirname(absolute), isSingleFile: true, files: [file] };
  }
  const skipped = [settings.out, settings.configFile ?? settings.out].map((each) => resolve(settings.root, each));
  const search = { settings, fs, listing, diagnostics, exclude: settings.exclude.map(fileGlob), skipped, entries: 0 };
  visit(search, absolute, '', []);
  if (search.entries > LIMITS.folderEntries) {
    const hint = 'Point --tokens at the folder that holds only the tokens, or use "exclude" in the config.';
    diagnostics.push(error('limit', `${path} holds more than ${count(LIMITS.folderEntries, 'file')}`, { hint }));
    return undefined;
  }
  diagnostics.push(...unusedFileGlobs('exclude', search.exclude));
  return listing;
}
