import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isObject } from '../values/json.js';
import { setInJson } from './edit-json.js';
import { replaceFile } from './replace-file.js';
import { attempt, type Step, skipped } from './step.js';

const MANIFEST = 'package.json';
const COMMAND = 'synapse build';

export interface PrebuildOffer {
  /** The whole script, with what it ran before. */
  script: string;
  add(): Step;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** The `prebuild` script that the project could have, or why there is none to offer. */
export function offerPrebuild(root: string): PrebuildOffer | Step {
  const file = join(root, MANIFEST);
  if (!existsSync(file)) return skipped(MANIFEST, 'there is none to add a prebuild script to');
  let text = '';
  const read = attempt(MANIFEST, () => {
    text = readFileSync(file, 'utf8');
    return skipped(MANIFEST, `it is not a valid manifest; mend it, and add "prebuild": "${COMMAND}"`);
  });
  const manifest = parse(text);
  const scripts = isObject(manifest) && (manifest.scripts === undefined ? {} : manifest.scripts);
  if (!isObject(scripts)) return read;

  const { prebuild = '', build } = scripts;
  if (/\bsynapse(?:-tokens)?\s+build\b/.test(`${prebuild}\n${build}`))
    return skipped(MANIFEST, `its scripts already run ${COMMAND}`);
  // After a comment, a ";" or a "&", a further command would not run, or would not parse.
  if (typeof prebuild !== 'string' || /#|[;&|\\]\s*$/.test(prebuild))
    return skipped(MANIFEST, `add "${COMMAND}" to its prebuild script yourself`);

  const script = prebuild.trim() ? `${prebuild} && ${COMMAND}` : COMMAND;
  const add = (): Step =>
    attempt(MANIFEST, () => {
      const [, mark = '', json = ''] = /^(\uFEFF?)(.*)$/s.exec(readFileSync(file, 'utf8')) ?? [];
      replaceFile(file, mark + setInJson(json, ['scripts', 'prebuild'], script));
      return { outcome: 'updated', path: MANIFEST, note: `"prebuild": ${JSON.stringify(script)}` };
    });
  return { script, add };
}
