import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import { isObject, type Json } from '../../values/json.js';
import { nameWithoutTier, rolesOf } from '../../values/path-role.js';
import { decode } from '../files/decode.js';
import type { FoundFile } from '../files/find.js';
import { startOf } from '../files/location.js';
import type { Project } from '../project.js';
import type { Definition } from '../source.js';
import { holdsMarkedToken, isDesignValue } from '../tree/nodes.js';
import type { Tree } from '../tree/tree.js';

const DESIGN_WORD =
  /(?:^|-)(?:colou?rs?|palette|fonts?|typography|borders?|motion|animations?|transitions?|cursors?|grid|layout)(?:-|$)/;
const TOKENS_IN_CODE = /\$value\b|\bvalue["']?\s*:\s*["'\d]|:\s*["'](?:#[\da-f]{3,8}|[\d.]+(?:px|rem))["']/i;

function isTokenLike({ value, path, groupType }: Definition): boolean {
  if (groupType || isDesignValue(value)) return true;
  const name = nameWithoutTier(path);
  return DESIGN_WORD.test(name) || rolesOf(name).length > 0;
}

/** Whether data is something else that happens to lie among the tokens, such as a tool's settings. */
export function isStray(data: Json, { definitions, links, diagnostics }: Tree): boolean {
  if (!isObject(data)) return true;
  if (links.length > 0 || definitions.some(isTokenLike) || holdsMarkedToken(data)) return false;
  if (diagnostics.some(({ code }) => code === 'limit')) return false;
  return definitions.some(({ value }) => typeof value !== 'number');
}

export function strayWarning({ path }: FoundFile): Diagnostic {
  return warning('ignored-file', `${path} is skipped, because nothing in it looks like a token`, {
    hint: 'If it holds tokens, write them as { "name": { "$value": ... } }. If not, add it to "exclude" in the config.',
    location: startOf(path),
  });
}

/** The warning for a script that seems to hold tokens, which would otherwise be lost in silence. */
export function scriptWarning({ absolute, path, size }: FoundFile, { fs }: Project): Diagnostic | undefined {
  try {
    if (size > LIMITS.treeBytes || !TOKENS_IN_CODE.test(decode(fs.read(absolute)).text)) return undefined;
  } catch {
    return undefined;
  }
  return warning('ignored-file', `${path} seems to hold tokens, but scripts are never run`, {
    hint: 'Save its tokens as JSON, JSON5 or YAML, or add it to "exclude" in the config.',
    location: startOf(path),
  });
}
