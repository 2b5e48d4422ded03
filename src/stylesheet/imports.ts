import * as nodeFs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { enhancedResolve, valueParser } from '../libraries.js';
import type { FileSystem } from '../read/file-system.js';

export interface Import {
  target: string;
  /** Empty for a layer without a name. */
  layer?: string;
  prefix?: string;
  /** From `theme(inline)`. */
  modes: string[];
  supports?: string;
  media: string;
}

export const REMOTE = /^(?:\/\/|[a-z][a-z\d+.-]+:)/i;
export const TAILWIND = /^tailwindcss(?:\/(?:index|theme|preflight|utilities)(?:\.css)?)?$/;

/** Undefined if it names no file. */
export function parseImport(params: string): Import | undefined {
  const { stringify } = valueParser();
  const [first, ...rest] = valueParser()(params).nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
  const isUrl = first?.type === 'function' && first.value.toLowerCase() === 'url';
  const target = isUrl ? first.nodes[0]?.value : first?.type === 'string' && first.value;
  if (!target) return undefined;
  const found: Import = { target, modes: [], media: '' };
  for (const node of rest) {
    const inner = node.type === 'function' ? stringify(node.nodes).trim() : '';
    if (node.value === 'layer' || node.value === 'prefix' || node.value === 'supports') found[node.value] = inner;
    else if (node.value === 'theme') found.modes.push(...inner.split(/\s+/));
    else if (node.value === 'reference') found.modes.push('reference');
    else if (node.value !== 'source' && node.value !== 'important') found.media += ` ${stringify(node)}`;
  }
  return { ...found, media: found.media.trim() };
}

/** With the settings of Tailwind's own resolver. */
function findInPackage(target: string, folder: string): string | undefined {
  const find = enhancedResolve().create.sync({
    // Its default caches for some seconds, and would miss a package that has just been installed.
    fileSystem: nodeFs as never,
    extensions: ['.css'],
    mainFields: ['style'],
    conditionNames: ['style'],
  });
  try {
    return find(folder, target) || undefined;
  } catch {
    return undefined;
  }
}

/** The file that an import means. As in a bundler, a path that starts with a slash may start at the project's root. */
export function findImport(target: string, importer: string, root: string, fs: FileSystem): string | undefined {
  const path = target.replace(/\?.*/s, '');
  const folder = dirname(importer);
  const places = [resolve(folder, path), ...(path.startsWith('/') ? [join(root, path)] : [])];
  const near = places
    .flatMap((place) => [place, `${place}.css`, join(place, 'index.css')])
    .find((place) => fs.stat(place)?.kind === 'file');
  return near ?? (/^[./]/.test(path) ? undefined : findInPackage(path.replace(/^~(?!\/)/, ''), folder));
}
