import { readdirSync } from 'node:fs';
import type { Settings } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { disk } from '../read/disk.js';
import { findFiles } from '../read/files/find.js';
import { readTokens } from '../read/read-tokens.js';

const USUAL_FOLDERS = ['design-tokens', 'src/tokens', 'src/design-tokens', 'src/styles/tokens', 'styles/tokens'];
const TOKEN_FILE = /(?:^|[.-])tokens\.(?:json[c5]?|ya?ml)$|.\.tokens$|(?:^|\.)resolver\.json$/i;

/** Whether anything that is or may be a token file stands at the tokens path, readable or not. */
export function hasTokenFiles(settings: Settings): boolean {
  const faults: Diagnostic[] = [];
  const listing = findFiles({ ...settings, exclude: [] }, disk, faults);
  if (faults.some(({ code }) => code !== 'invalid-usage')) return true;
  return listing !== undefined && listing.files.length + listing.companions.length + listing.scripts.length > 0;
}

/** The places, other than the tokens path, where projects often keep tokens and this one does. */
export function tokensElsewhere(settings: Settings): string[] {
  const files = readdirSync(settings.root).filter((name) => TOKEN_FILE.test(name));
  return [...USUAL_FOLDERS, ...files.sort()].filter((tokens) =>
    readTokens({ ...settings, tokens }, disk).layers.some(({ definitions }) => definitions.length > 0),
  );
}
