import { isUtf8 } from 'node:buffer';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { inspect } from 'node:util';
import { loadConfigFile } from '../config/config-file.js';
import type { Settings } from '../config/settings.js';
import { setInJson } from '../init/edit-json.js';
import { replaceFile } from '../init/replace-file.js';
import { NEW_CONFIG } from '../init/scaffold.js';
import { type Choices, changesTo } from './choices.js';
import { literalOf, setInScript } from './edit-script.js';

export type Saved =
  { outcome: 'saved' | 'unchanged'; path: string } | { outcome: 'manual'; path: string; lines: string[] };

function edit(bytes: Buffer, isJson: boolean, changes: Partial<Choices>): string | undefined {
  if (!isUtf8(bytes)) return undefined;
  const [, mark = '', source] = /^(\uFEFF?)(.*)$/s.exec(bytes.toString()) ?? [];
  let text = source;
  for (const [key, value] of Object.entries(changes))
    text &&= isJson ? setInJson(text, [key], value) : setInScript(text, key, value);
  return text && mark + text;
}

/** A config as text to compare. Each load makes its functions anew, so they cannot be compared as they are. */
async function contentOf(root: string, path: string, changes: Partial<Choices> = {}): Promise<string | undefined> {
  const file = await loadConfigFile(root, path);
  if (!file || 'severity' in file) return undefined;
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true };
  return inspect({ ...(file.value as object), ...changes }, whole);
}

/** Loads the new text from beside the config, where its imports resolve, to see that only the choices differ. */
async function isFaithful(root: string, file: string, text: string, changes: Partial<Choices>): Promise<boolean> {
  const draft = join(dirname(file), `.synapse-draft-${process.pid}${extname(file)}`);
  const remove = (): void => rmSync(draft, { force: true });
  const wanted = await contentOf(root, file, changes);
  writeFileSync(draft, text);
  process.once('exit', remove);
  try {
    return wanted !== undefined && wanted === (await contentOf(root, draft));
  } finally {
    process.off('exit', remove);
    remove();
  }
}

/** Puts the choices in the project's config, or gives the lines to add where an edit might lose something. */
export async function saveConfig(settings: Settings, choices: Choices): Promise<Saved> {
  const { root, configFile: path } = settings;
  if (path === undefined) {
    writeFileSync(join(root, NEW_CONFIG), `${JSON.stringify(choices, null, 2)}\n`, { flag: 'wx' });
    return { outcome: 'saved', path: NEW_CONFIG };
  }
  const changes = changesTo(settings, choices);
  if (Object.keys(changes).length === 0) return { outcome: 'unchanged', path };

  const file = resolve(root, path);
  const isJson = path.endsWith('.json');
  const text = edit(readFileSync(file), isJson, changes);
  if (text !== undefined && (await isFaithful(root, file, text, changes))) {
    replaceFile(file, text);
    return { outcome: 'saved', path };
  }
  const lines = Object.entries(changes).map(([key, value]) =>
    isJson ? `"${key}": ${JSON.stringify(value)},` : `${key}: ${literalOf(value)},`,
  );
  return { outcome: 'manual', path, lines };
}
