import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { compareText } from '../collections.js';
import type { Config } from '../config/config.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, hasErrors } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/wording.js';
import { disk } from '../read/disk.js';
import { projectPath } from '../read/files/find.js';
import { startOf } from '../read/files/location.js';
import { loadStylesheet, tailwindTheme } from '../stylesheet/load-stylesheet.js';
import { readStylesheet } from './css/read-stylesheet.js';
import { type Findings, idOf, type LeftOut, noFindings } from './found.js';
import { ALWAYS, missingFrom } from './needed-config.js';
import { readPreprocessed } from './sass/read-preprocessed.js';
import { readScript } from './script/read-script.js';
import { Settler } from './settle.js';
import { compileAlone, compileAmong } from './trial.js';
import { checkRoom, writeAll } from './write.js';

export interface ImportResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  tokenCount: number;
  themes: string[];
  /** Relative to the project root. */
  written: string[];
  leftOut: LeftOut[];
  /** What the project's own config lacks. */
  configToAdd?: Config;
}

const CONFIG_FILE = 'synapse.config.json';
const KINDS = 'Name a .css, .scss, .sass or .less file, a Tailwind v3 config, or a JavaScript or TypeScript module.';

function refused(message: string, hint: string): Findings {
  return noFindings([error('invalid-usage', message, { hint })]);
}

async function read(root: string, path: string): Promise<Findings> {
  const [name, extension, kind] = [projectPath(root, path), extname(path).toLowerCase(), disk.stat(path)?.kind];
  if (kind === 'folder') return refused(`${name} is a folder.`, KINDS);
  if (!kind) {
    const beside = disk.stat(dirname(path))?.kind === 'folder' ? disk.list(dirname(path)) : [];
    return refused(`${name} was not found.`, didYouMean(basename(path), beside) + KINDS);
  }
  if (/^\.(?:p|post)?css$/.test(extension)) return readStylesheet(loadStylesheet({ file: path }, { root }));
  if (/^\.(?:s[ac]ss|less)$/.test(extension)) return readPreprocessed(root, path);
  if (/^\.[cm]?[jt]s$/.test(extension)) return readScript(root, path);
  const isTokens = /^\.(?:json[c5]?|ya?ml|tokens)$/.test(extension);
  const hint = isTokens ? 'Token files need no import: give them to "synapse build --tokens".' : KINDS;
  return refused(`${name} is not a kind of file that Synapse imports.`, hint);
}

export function failedImport(diagnostics: Diagnostic[], leftOut: LeftOut[] = []): ImportResult {
  return { ok: false, diagnostics, tokenCount: 0, themes: [], written: [], leftOut };
}

function nothingIn(file: string, { leftOut }: Findings): ImportResult {
  const hint = 'Name the file that declares the variables, or the module that exports the values.';
  return failedImport(
    [error('no-tokens', `${file} has nothing to import.`, { hint, location: startOf(file) })],
    leftOut,
  );
}

/** The compiler's warnings, at the places that the tokens came from. */
function atSource(diagnostics: Diagnostic[], { found }: Findings): Diagnostic[] {
  const places = new Map(found.map((each) => [idOf(each), each.location]));
  return diagnostics.flatMap(({ related: _, ...diagnostic }) => {
    const location = places.get(diagnostic.token ?? '');
    return location ? { ...diagnostic, location } : [];
  });
}

/** Turns a file into token files in `out`, and writes a config if the project has none. */
export async function importFile(file: string, out: string | undefined, settings: Settings): Promise<ImportResult> {
  const { root } = settings;
  const path = resolve(root, file);
  const findings = await read(root, path);
  if (hasErrors(findings.diagnostics)) return failedImport(findings.diagnostics);
  if (findings.found.length === 0) return nothingIn(projectPath(root, path), findings);

  const folder = resolve(root, out ?? settings.tokens);
  const joinsProject = (folder + sep).startsWith(resolve(root, settings.tokens) + sep);
  const config = { ...ALWAYS, ...(!joinsProject && { tokens: projectPath(root, folder) || '.' }), ...findings.config };
  const builtIn = new Set(tailwindTheme(root).variables.map(({ name }) => name.slice(2)));
  const settler = new Settler(findings, builtIn);
  let { files, compilation } = await settler.run(compileAlone(root, config));
  const blocked = checkRoom(
    root,
    [...files.keys()].map((name) => join(folder, name)),
  );
  if (blocked) return failedImport([blocked]);
  const among = joinsProject ? await compileAmong(settings, folder, config) : undefined;
  if (among) ({ files, compilation } = await settler.run(among));

  const { found, leftOut } = findings;
  leftOut.sort(({ location: a }, { location: b }) => compareText(a.file, b.file) || a.line - b.line);
  if (found.length === 0) return nothingIn(projectPath(root, path), findings);
  if (!compilation.ok) return failedImport(compilation.diagnostics, leftOut);

  const planned = new Map([...files].map(([name, text]) => [join(folder, name), text]));
  if (!settings.configFile) planned.set(join(root, CONFIG_FILE), `${JSON.stringify(config, null, 2)}\n`);
  const fault = checkRoom(root, planned.keys()) ?? writeAll(root, planned);
  if (fault) return failedImport([fault]);
  const configToAdd = settings.configFile ? missingFrom(settings, config) : {};
  return {
    ok: true,
    diagnostics: [...findings.diagnostics, ...atSource(compilation.diagnostics, findings)],
    tokenCount: found.length,
    themes: [...new Set(found.flatMap(({ themes }) => [...(themes?.keys() ?? [])]))],
    written: [...planned.keys()].map((each) => projectPath(root, each)),
    leftOut,
    ...(Object.keys(configToAdd).length > 0 && { configToAdd }),
  };
}
