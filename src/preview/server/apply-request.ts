import type { IncomingMessage } from 'node:http';
import { didYouMean, show } from '../../diagnostics/wording.js';
import { isObject, type JsonObject } from '../../values/json.js';
import type { EditGroup, Edits } from '../../write-back/apply.js';
import { HttpFault } from './answer.js';

const MOST_BYTES = 2 ** 20;
/** A sender that is cut off in mid-body never sees the answer, so this much is read and thrown away. */
const MOST_DISCARDED = 16 * MOST_BYTES;
const GROUP_KEYS = ['tokens', 'brand', 'theme'];
const KEYS = [...GROUP_KEYS, 'more', 'dryRun', 'version'];
const EXAMPLE = 'Send { "tokens": { "--variable": "value" } }.';

function readBytes(request: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const tooLarge = (): void => reject(new HttpFault(413, 'The body is over 1 MB. Send fewer edits at a time.'));
    const chunks: Buffer[] = [];
    let size = 0;
    if (Number(request.headers['content-length']) > MOST_BYTES) tooLarge();
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MOST_BYTES) chunks.push(chunk);
      else if (size <= MOST_DISCARDED) tooLarge();
      else request.destroy();
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new HttpFault(400, 'The body was cut short.')));
  });
}

function parse(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new HttpFault(400, `The body is not valid JSON in UTF-8. ${EXAMPLE}`);
  }
}

function cssOf(variable: string, value: unknown): string {
  const css = typeof value === 'string' || Number.isFinite(value) ? String(value).trim() : '';
  if (css === '')
    throw new HttpFault(400, `The value of ${show(variable)} is ${show(value)}. Give CSS or a reference, as text.`);
  return css;
}

function textAt(body: JsonObject, key: string): string | undefined {
  const value = body[key] ?? undefined;
  if (value === undefined || typeof value === 'string') return value;
  throw new HttpFault(400, `"${key}" is ${show(value)}. Give it as text, or leave it out.`);
}

function groupOf(body: unknown, keys: string[]): EditGroup {
  if (!isObject(body) || !isObject(body.tokens) || Object.keys(body.tokens).length === 0)
    throw new HttpFault(400, `The body names no tokens. ${EXAMPLE}`);
  // A misspelt "dryRun" would otherwise write.
  const stray = Object.keys(body).find((key) => !keys.includes(key));
  if (stray !== undefined)
    throw new HttpFault(400, `Unknown key ${show(stray)}. ${didYouMean(stray, keys)}The keys are ${keys.join(', ')}.`);
  return {
    values: new Map(Object.entries(body.tokens).map(([variable, value]) => [variable, cssOf(variable, value)])),
    brand: textAt(body, 'brand'),
    theme: textAt(body, 'theme'),
  };
}

/** The checked body of `POST /apply`. */
export async function readApplyRequest(request: IncomingMessage): Promise<Edits & { version?: string }> {
  if (!/^application\/json\s*(?:;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new HttpFault(415, 'The body must be JSON. Send it with "Content-Type: application/json".');
  const body = parse(await readBytes(request)) as JsonObject;
  const group = groupOf(body, KEYS);
  const [dryRun, more] = [body.dryRun ?? false, body.more ?? []];
  if (typeof dryRun !== 'boolean') throw new HttpFault(400, `"dryRun" is ${show(dryRun)}. Give true or false.`);
  if (!Array.isArray(more)) throw new HttpFault(400, `"more" is ${show(more)}. Give a list, or leave it out.`);
  return {
    ...group,
    more: more.map((each) => groupOf(each, GROUP_KEYS)),
    dryRun,
    version: typeof body.version === 'number' ? String(body.version) : textAt(body, 'version'),
  };
}
