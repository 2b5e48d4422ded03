import { compareText, toArray, unique } from '../../collections.js';
import { error } from '../../diagnostics/diagnostic.js';
import { kebabCase } from '../../values/names.js';
import { type FoundFile, stemOf } from '../files/find.js';
import { startOf } from '../files/location.js';
import { fileGlob, matchesAny, unusedFileGlobs } from '../globs.js';
import { placer } from '../placement.js';
import type { Project } from '../project.js';
import type { Placement } from '../tree/collect.js';

export interface PlacedFile {
  file: FoundFile;
  brand?: string;
  /** Empty for a file of base values. Config may put one file in several themes. */
  themes: string[];
  placement: Placement;
}

/** The brand that a file or folder is in, by its path below the tokens folder. */
export function brandOf(name: string): string | undefined {
  return /^brands\/([^/]+)/i.exec(name)?.[1];
}

function readPath(name: string): { brand?: string; theme?: string; segments: string[] } {
  const segments = [...name.split('/').slice(0, -1), stemOf(name)];
  const brand = brandOf(name) === undefined ? undefined : segments.splice(0, 2)[1];
  const at = segments.findIndex((segment, i) => i < segments.length - 1 && segment.toLowerCase() === 'themes');
  return { brand, theme: at < 0 ? undefined : segments.splice(at, 2)[1], segments };
}

/** The brand, themes and tier of every file, from its path alone. */
export function placeFiles({ files, settings, diagnostics }: Project): PlacedFile[] {
  const { place, unused } = placer(settings);
  const sources = Object.entries(settings.themes).map(([key, { source }]) => ({
    key,
    globs: toArray(source).map(fileGlob),
  }));
  const placed = files.map((file) => {
    const { brand, theme, segments } = readPath(file.name);
    const themes = sources.filter(({ globs }) => matchesAny(globs, file.name)).map(({ key }) => kebabCase(key));
    if (themes.length === 0 && theme !== undefined) themes.push(kebabCase(theme));
    if (themes.includes('')) {
      const details = { hint: 'Give it a name with a letter or a digit.', location: startOf(file.path) };
      diagnostics.push(error('invalid-name', `The theme of ${file.path} has no usable name`, details));
    }
    const telling = segments.filter((segment) => !themes.includes(kebabCase(segment)));
    return { file, brand, themes, placement: place(file.name, telling) };
  });
  diagnostics.push(...unused(), ...sources.flatMap(({ key, globs }) => unusedFileGlobs(`themes.${key}.source`, globs)));
  return placed.filter(({ themes }) => !themes.includes(''));
}

/** A folder with no files in it is still a brand: the shared tokens as they are. */
export function findBrands({ folders }: Project, placed: readonly PlacedFile[]): string[] {
  const names = [...folders.map(brandOf), ...placed.map(({ brand }) => brand)];
  return unique(names.filter((name) => name !== undefined)).sort(compareText);
}
