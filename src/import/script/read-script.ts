import { basename } from 'node:path';
import { isObject } from '../../values/json.js';
import { type Findings, noFindings } from '../found.js';
import { readConstants } from './constants.js';
import { loadScript } from './load.js';
import { readV3Config } from './v3-config.js';

function isV3Config(value: unknown, path: string): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  if (/tailwind.*(?:config|preset)/i.test(basename(path))) return true;
  const hasSettings = ['content', 'plugins', 'presets', 'darkMode', 'purge'].some((key) => key in value);
  return isObject(value.theme) && (hasSettings || 'extend' in value.theme);
}

export async function readScript(root: string, path: string): Promise<Findings> {
  const script = await loadScript(root, path);
  if ('severity' in script) return noFindings([script]);
  const config = script.exports.default ?? script.exports;
  const findings = isV3Config(config, path) ? readV3Config(config, script, root) : readConstants(script);
  const reason = 'it is not installed, so whatever it adds is missing';
  for (const name of script.missing) findings.leftOut.push({ name, reason, location: script.locate(['plugins']) });
  return findings;
}
