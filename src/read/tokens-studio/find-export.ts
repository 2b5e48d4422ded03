import { unique } from '../../collections.js';
import { warning } from '../../diagnostics/diagnostic.js';
import { childOf } from '../../values/json.js';
import { type FoundFile, stemOf } from '../files/find.js';
import { startOf } from '../files/location.js';
import { brandOf } from '../folder/places.js';
import type { Project } from '../project.js';
import type { Companion, Export, TokenSet } from './sets.js';
import { singleFileExport } from './single-file.js';

function folderOf({ name }: FoundFile): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

function isNamed(file: FoundFile, stem: '$themes' | '$metadata'): boolean {
  return stemOf(file.name).toLowerCase() === stem;
}

function companion(project: Project, folder: string, stem: '$themes' | '$metadata'): Companion | undefined {
  const found = project.companions.find((file) => folderOf(file) === folder && isNamed(file, stem));
  const document = found && project.load(found);
  if (!document) return undefined;
  const pointer = childOf(document.data, stem) === undefined ? [] : [stem];
  return { data: childOf(document.data, stem) ?? document.data, file: document.file, pointer };
}

function hasThemes(themes: Companion | undefined): boolean {
  return Array.isArray(themes?.data) && themes.data.length > 0;
}

/** Each file as a set. Those that are not in `folder` lie outside the export. */
function setsOf(project: Project, files: readonly FoundFile[], folder?: string): TokenSet[] {
  return files.flatMap((file) => {
    const document = project.load(file);
    if (!document) return [];
    const isOutside = folder === undefined || !file.name.startsWith(folder);
    const name = file.name.slice(isOutside ? 0 : folder.length).replace(/\.\w+$/, '');
    return { name, path: file.name, document, pointer: [], isOutside };
  });
}

function folderExport(project: Project, hasBrands: boolean): Export | undefined {
  const marks = project.companions.filter((file) => isNamed(file, '$themes') || isNamed(file, '$metadata'));
  const folders = unique(marks.map(folderOf));
  const folder = folders.includes('') ? '' : folders.length === 1 && !hasBrands ? folders[0] : undefined;
  for (const file of marks) {
    if (folderOf(file) === folder || !isNamed(file, '$themes')) continue;
    if (!hasThemes(companion(project, folderOf(file), '$themes'))) continue;
    const hint = 'To build its themes, point --tokens at the folder that holds it.';
    const message = `${file.path} is skipped, because it is not at the top of the tokens folder`;
    project.diagnostics.push(warning('ignored-file', message, { hint, location: startOf(file.path) }));
  }
  if (folder === undefined) return undefined;
  const themes = companion(project, folder, '$themes');
  const hasMore = hasBrands || project.files.some(({ name }) => !name.startsWith(folder));
  if (hasMore && !hasThemes(themes)) return undefined;
  return { sets: setsOf(project, project.files, folder), themes, metadata: companion(project, folder, '$metadata') };
}

function fileExport(project: Project): Export | undefined {
  const { files } = project;
  for (const file of files) {
    const document = project.load(file);
    const found = document && singleFileExport(document, files.length === 1);
    if (!found) continue;
    const others = files.filter((other) => other !== file);
    const outside = setsOf(project, others).flatMap((set) => {
      const inner = singleFileExport(set.document, false)?.sets;
      return inner?.map((each) => ({ ...each, isOutside: true })) ?? set;
    });
    return { ...found, sets: [...found.sets, ...outside] };
  }
  return undefined;
}

/** The Tokens Studio export that a project is, if it is one. */
export function findExport(project: Project): Export | undefined {
  const hasBrands = project.folders.some((name) => brandOf(name) !== undefined);
  return folderExport(project, hasBrands) ?? (hasBrands ? undefined : fileExport(project));
}
