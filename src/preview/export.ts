import { existsSync, lstatSync, readdirSync, readFileSync, unlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Compilation } from '../compile/compilation.js';
import { writeFailure } from '../compile/plan-output.js';
import { replaceFiles, type WriteReport } from '../compile/write-output.js';
import type { Settings } from '../config/settings.js';
import { error } from '../diagnostics/diagnostic.js';
import type { OutputFile } from '../emit/output-file.js';
import { browserScript, explorerHtml } from './assets.js';
import { brandCatalogOf, catalogOf } from './catalog/catalog.js';

const DATA = 'data';

/** How an export begins a file. It names the place, so that a copy which someone keeps beside it is theirs. */
function markOf(path: string): string {
  const text = `Exported by synapse preview as ${path}. The next export replaces it.`;
  return path.endsWith('.html') ? `<!-- ${text} -->` : `/* ${text} */`;
}

function isExported(folder: string, path: string): boolean {
  try {
    const file = join(folder, path);
    return lstatSync(file).isFile() && readFileSync(file, 'utf8').trimStart().startsWith(markOf(path));
  } catch {
    return false;
  }
}

function isTaken(folder: string, path: string): boolean {
  return existsSync(join(folder, path)) && !isExported(folder, path);
}

/** A page opened from a disk may load scripts, but may not fetch. */
function dataFile(name: string, data: unknown): OutputFile {
  return { path: `${DATA}/${name}.js`, content: `document.currentScript.data = ${JSON.stringify(data)};\n` };
}

function filesOf(compilation: Compilation, settings: Settings): OutputFile[] {
  return [
    ...compilation.brands.map((brand, i) => dataFile(`brand-${i}`, brandCatalogOf(brand, settings, compilation))),
    dataFile('catalog', catalogOf(compilation)),
    { path: 'explorer.js', content: browserScript('explorer') },
    { path: 'index.html', content: explorerHtml('export') },
  ].map(({ path, content }) => ({ path, content: `${markOf(path)}\n${content}` }));
}

/**
 * Writes a successful compilation as a static style guide, in a folder given relative to the project root.
 * It replaces and removes only what an earlier export wrote, and writes nothing if another file is in its way.
 */
export function exportStyleGuide(compilation: Compilation, settings: Settings, out: string): WriteReport {
  const destination = { ...settings, out };
  const folder = resolve(settings.root, out);
  const files = filesOf(compilation, settings);
  const diagnostics = files
    .filter(({ path }) => isTaken(folder, path))
    .map(({ path }) =>
      error('foreign-file', `${join(out, path)} is in the way of the style guide, and Synapse did not write it`, {
        hint: 'Move it, or give --export another folder.',
      }),
    );
  const report: WriteReport = { written: [], unchanged: [], removed: [], diagnostics };
  if (diagnostics.length === 0) replaceFiles(destination, files, report);
  if (diagnostics.length > 0) return report;
  for (const path of readdirSync(join(folder, DATA)).map((name) => `${DATA}/${name}`)) {
    if (report.written.includes(path) || !isExported(folder, path)) continue;
    try {
      unlinkSync(join(folder, path));
      report.removed.push(path);
    } catch (thrown) {
      diagnostics.push(writeFailure(destination, path, thrown, 'remove'));
    }
  }
  return report;
}
