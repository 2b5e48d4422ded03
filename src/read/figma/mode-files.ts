import { append, groupBy } from '../../collections.js';
import { childOf, isObject } from '../../values/json.js';
import { kebabCase } from '../../values/names.js';
import type { TokenDocument } from '../files/document.js';
import { type FoundFile, stemOf } from '../files/find.js';
import type { PlacedFile } from '../folder/places.js';
import type { Definition } from '../source.js';
import { walkTokens } from '../tree/walk.js';
import { type Collection, hasLightAndDark, type Mode } from './collection.js';
import { figmaProperty } from './scopes.js';

export interface Candidate extends PlacedFile {
  document: TokenDocument;
}

/** A file that may hold one mode of one collection. */
interface ModeFile extends Mode {
  source: Candidate;
  /** From a name such as `Collection.Mode.json`. */
  collection?: string;
  /** Whether the file says that it is a mode, only that it comes from Figma, or nothing at all. */
  proof: 'mode' | 'figma' | 'none';
  variables: Set<string>;
}

export function declaredMode({ data }: TokenDocument): string | undefined {
  const name = figmaProperty(childOf(data, '$extensions'), 'modeName');
  return typeof name === 'string' ? name : undefined;
}

export function mentionsFigma({ text }: TokenDocument): boolean {
  return text.includes('com.figma');
}

function folderOf({ name }: FoundFile): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

function splitName({ name }: FoundFile, declared?: string): { collection?: string; mode: string } {
  const stem = stemOf(name);
  if (declared !== undefined && kebabCase(stem) === kebabCase(declared)) return { mode: declared };
  const dot =
    declared !== undefined && stem.endsWith(`.${declared}`) ? stem.length - declared.length - 1 : stem.indexOf('.');
  if (dot <= 0) return { mode: declared ?? stem };
  return { collection: stem.slice(0, dot), mode: declared ?? stem.slice(dot + 1) };
}

/** Files named as Figma's modes are, unlike `color.base.json` beside `color.brand.json`. No file is read. */
export function namedLikeModes(files: readonly FoundFile[]): Set<FoundFile> {
  const dotted = files.filter((file) => splitName(file).collection !== undefined);
  const groups = [...groupBy(dotted, (file) => folderOf(file) + splitName(file).collection).values()];
  const areModes = (group: FoundFile[]): boolean => {
    const modes = group.map((file) => splitName(file).mode);
    return modes.length > 1 && (hasLightAndDark(modes) || modes.every((mode) => /^\p{Lu}/u.test(mode)));
  };
  return new Set(groups.filter(areModes).flat());
}

/** Two collections may use one name, but never for variables with one id. */
function variableKey({ id, extensions }: Definition): string {
  return `${id}\n${figmaProperty(extensions, 'variableId') ?? ''}`;
}

function readModeFile(source: Candidate): ModeFile {
  const declared = declaredMode(source.document);
  const { collection, mode } = splitName(source.file, declared);
  const walked = walkTokens(source.document, { tier: source.placement.tier });
  const tree = { ...walked, definitions: walked.definitions.map((definition) => ({ ...definition })) };
  const marked = mentionsFigma(source.document) ? 'figma' : 'none';
  const proof = declared === undefined ? marked : 'mode';
  return { source, name: mode, collection, tree, proof, variables: new Set(tree.definitions.map(variableKey)) };
}

/** Every mode has every variable, but files that were exported on different days differ a little. */
function belongsWith(file: ModeFile, group: ModeFile[]): boolean {
  const first = group[0] as ModeFile;
  if (file.collection !== first.collection || group.some(({ name }) => name === file.name)) return false;
  let shared = 0;
  for (const key of file.variables) if (first.variables.has(key)) shared++;
  const sizes = [file.variables.size, first.variables.size];
  const isSure = [file, first].every(
    ({ proof, collection }) => proof === 'mode' || (proof === 'figma' && collection !== undefined),
  );
  return shared * 2 > (isSure ? Math.min(...sizes) : Math.max(...sizes));
}

function groupFiles(files: ModeFile[]): ModeFile[][] {
  const groups: ModeFile[][] = [];
  const byVariable = new Map<string, ModeFile[][]>();
  for (const file of files) {
    const near = [...new Set([...file.variables].flatMap((key) => byVariable.get(key) ?? []))];
    const fitting = near.filter((group) => belongsWith(file, group));
    const isBeside = ([first]: ModeFile[]): boolean =>
      folderOf((first as ModeFile).source.file) === folderOf(file.source.file);
    const group = fitting.find(isBeside) ?? fitting[0];
    if (group) group.push(file);
    else {
      const started = [file];
      groups.push(started);
      for (const key of file.variables) append(byVariable, key, started);
    }
  }
  return groups;
}

function toCollection(group: ModeFile[], byFolder: Map<string, ModeFile[]>): Collection {
  const first = group[0] as ModeFile;
  const folder = folderOf(first.source.file);
  const fillsFolder =
    byFolder.get(folder)?.length === group.length && group.every(({ source }) => folderOf(source.file) === folder);
  const stem = stemOf(first.source.file.name);
  const isRenamed =
    kebabCase(stem) !== kebabCase(first.name) && group.every(({ source }) => stemOf(source.file.name) === stem);
  const name =
    first.collection ?? (isRenamed ? stem : undefined) ?? (fillsFolder ? folder.split('/').at(-2) : undefined);
  return { name, label: name ?? stem, modes: group };
}

/** Groups files into collections. A file that turns out to be no mode is not among those `taken`. */
export function readModeFiles(candidates: readonly Candidate[]): { collections: Collection[]; taken: FoundFile[] } {
  const files = candidates.filter(({ document }) => isObject(document.data)).map(readModeFile);
  const byFolder = groupBy(files, ({ source }) => folderOf(source.file));
  const standsAlone = ({ proof, collection, source }: ModeFile): boolean =>
    source.themes.length === 0 && (proof === 'mode' || (proof === 'figma' && collection !== undefined));
  const groups = groupFiles(files).filter((group) => group.length > 1 || group.some(standsAlone));
  // Lower-case files that only mention Figma, with no modes among them, are a plain project.
  const isExport = ([first, second]: ModeFile[]): boolean =>
    second !== undefined || first?.proof === 'mode' || /^\p{Lu}/u.test(first?.name ?? '');
  if (!groups.some(isExport)) return { collections: [], taken: [] };
  return {
    collections: groups.map((group) => toCollection(group, byFolder)),
    taken: groups.flat().map(({ source }) => source.file),
  };
}
