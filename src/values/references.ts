import { isObject, type Json } from './json.js';

const REFERENCE = /\{([^{};\n]+)\}/g;
const WHOLE_REFERENCE = /^\s*\{([^{};\n]+)\}\s*$/;
/** Braces in a data URL are part of the picture. */
const REFERENCE_OUTSIDE_DATA = /"data:[^"]*"|'data:[^']*'|^data:.*|\{([^{};\n]+)\}/gs;

function patternFor(text: string): RegExp {
  return text.includes('data:') ? REFERENCE_OUTSIDE_DATA : REFERENCE;
}

/** The path in `{a.b}`, if the value is that and nothing more. */
export function aliasOf(value: Json | undefined): string | undefined {
  return typeof value === 'string' && value.includes('{') ? WHOLE_REFERENCE.exec(value)?.[1]?.trim() : undefined;
}

/** Text split around its references: even items are text, odd items are paths. */
export function splitReferences(text: string): string[] {
  if (!text.includes('{')) return [text];
  const pieces: string[] = [];
  let end = 0;
  for (const match of text.matchAll(patternFor(text))) {
    if (match[1] === undefined) continue;
    pieces.push(text.slice(end, match.index), match[1].trim());
    end = match.index + match[0].length;
  }
  pieces.push(text.slice(end));
  return pieces;
}

export function replaceReferences(text: string, replace: (path: string) => string): string {
  return splitReferences(text)
    .map((piece, i) => (i % 2 === 1 ? replace(piece) : piece))
    .join('');
}

/** Every path that a value refers to, keys such as `@media (width > {size.md})` included. */
export function referencesIn(value: Json | undefined, found: string[] = []): string[] {
  if (typeof value === 'string') {
    if (!value.includes('{')) return found;
    const pieces = splitReferences(value);
    for (let i = 1; i < pieces.length; i += 2) found.push(pieces[i] as string);
  } else if (Array.isArray(value)) {
    for (const item of value) referencesIn(item, found);
  } else if (isObject(value)) {
    for (const [key, item] of Object.entries(value)) referencesIn(item, referencesIn(key, found));
  }
  return found;
}
