import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { importLines } from '../compile/import-lines.js';
import { displayPath } from '../compile/plan-output.js';
import type { Settings } from '../config/settings.js';
import { entryOf } from '../emit/files.js';
import { disk } from '../read/disk.js';
import { readTokens } from '../read/read-tokens.js';

export interface NextStep {
  say: string;
  /** Lines to type or paste. */
  code: string[];
}

function isInstalled(folder: string): boolean {
  if (existsSync(join(folder, 'node_modules/synapse-tokens'))) return true;
  return dirname(folder) !== folder && isInstalled(dirname(folder));
}

function imports(settings: Settings): string[] {
  const [brand = '<brand>'] = readTokens(settings, disk).brands;
  return importLines(displayPath(settings), entryOf(brand, settings), settings);
}

export function nextSteps(settings: Settings, hasPrebuild: boolean): NextStep[] {
  const installed = isInstalled(settings.root);
  // Where the package is not installed, "npx synapse" would fetch another project's.
  const synapse = installed ? 'npx synapse' : 'synapse';
  const install = { say: 'Add synapse-tokens to your devDependencies, for the prebuild script.', code: [] };
  return [
    ...(hasPrebuild && !installed ? [install] : []),
    { say: 'Build the CSS:', code: [`${synapse} build`] },
    { say: 'Import it in your stylesheet (this path is from the project root):', code: imports(settings) },
    { say: 'Browse your brands and tokens:', code: [synapse] },
  ];
}
