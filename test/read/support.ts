import { resolve } from 'node:path';
import { defaultSettings, type Settings } from '../../src/config/settings.js';
import { memoryFileSystem } from '../../src/read/memory.js';
import { readTokens } from '../../src/read/read-tokens.js';
import type { TokenSource } from '../../src/read/source.js';

export function settingsFor(root: string, config: Partial<Settings> = {}) {
  return { ...defaultSettings(root), ...config };
}

/** Reads files given by their path below the tokens folder. Anything but text and bytes is saved as JSON. */
export function read(files: Record<string, unknown>, config: Partial<Settings> = {}) {
  const root = resolve('/project');
  const saved = Object.entries(files).map(([name, content]) => [
    resolve(root, 'tokens', name),
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
  ]);
  return readTokens(settingsFor(root, config), memoryFileSystem(Object.fromEntries(saved)));
}

/** The definitions that hold for a brand under a theme, by id. */
export function tokensOf({ layers }: TokenSource, state: { brand?: string; theme?: string } = {}) {
  const active = layers.filter(
    ({ brand, when }) => (!brand || brand === state.brand) && (!when || when.context === state.theme),
  );
  return Object.fromEntries(active.flatMap(({ definitions }) => definitions.map((each) => [each.id, each])));
}

export function valuesOf(source: TokenSource, state: { brand?: string; theme?: string } = {}) {
  return Object.fromEntries(Object.entries(tokensOf(source, state)).map(([id, { value }]) => [id, value]));
}

/** Each diagnostic as `code file:line:column`. */
export function faultsOf({ diagnostics }: TokenSource) {
  return diagnostics.map(({ code, location: at }) => (at ? `${code} ${at.file}:${at.line}:${at.column}` : code));
}

export const codesOf = ({ diagnostics }: TokenSource) => diagnostics.map(({ code }) => code);
