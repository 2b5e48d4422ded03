import { dirname, resolve } from 'node:path';

export const CONFIG_PLACES = ['', 'config/'].flatMap((folder) =>
  ['ts', 'js', 'mjs', 'json'].map((extension) => `${folder}synapse.config.${extension}`),
);

/** The part of a file system that finding a config's sources needs. */
interface Files {
  stat(path: string): { kind: string } | undefined;
  read(path: string): Uint8Array;
}

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const ENDINGS = [
  '',
  ...['.ts', '.js', '.mjs', '.cjs', '.mts', '.cts', '.tsx', '.jsx', '.json'].flatMap((ending) => [
    ending,
    `/index${ending}`,
  ]),
];
/** Every way in which a script can learn something that is not in its own text, or that hides an import. */
const REACHES_OUT =
  /\b(?:process|global|globalThis|Date|random|crypto|performance|fetch|navigator|Intl|require|module\s*\.(?!exports)|eval|Function|__dirname|__filename|import\s*[.(])/;

export interface ConfigSources {
  /** The config file and the local files that it imports, absolute. */
  files: string[];
  /** Whether its value follows from the text of those files alone, so that it need not be run again while they stay. */
  isStatic: boolean;
}

function candidatesFor(specifier: string, importer: string): string[] {
  const path = resolve(dirname(importer), specifier);
  return [...ENDINGS.map((ending) => path + ending), path.replace(/\.([cm]?)js$/, '.$1ts')];
}

/** Finds what a config is made of by reading it, without running it. It errs towards more files, and towards not static. */
export function configSources(root: string, named: string | false | undefined, fs: Files): ConfigSources {
  const isFile = (path: string): boolean => {
    try {
      return fs.stat(path)?.kind === 'file';
    } catch {
      return false;
    }
  };
  const places = named === false ? [] : named ? [named] : CONFIG_PLACES;
  const files = new Set(places.map((place) => resolve(root, place)).filter(isFile));
  let isStatic = true;
  for (const file of files) {
    let text: string;
    try {
      text = new TextDecoder().decode(fs.read(file));
    } catch {
      isStatic = false;
      continue;
    }
    if (/\.jsonc?$/i.test(file)) continue;
    if (REACHES_OUT.test(text) || text.includes('\0')) isStatic = false;
    for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
      const found = /^[./]/.test(specifier) ? candidatesFor(specifier, file).filter(isFile) : [];
      for (const each of found) files.add(each);
      if (found.length === 0 && specifier !== 'synapse-tokens') isStatic = false;
    }
  }
  return { files: [...files], isStatic };
}
