import { findSchemes, schemeNamedBy } from '../light-dark.js';
import type { Project } from '../project.js';
import type { Definition } from '../source.js';
import { walkTokens } from '../tree/walk.js';
import type { PlacedFile } from './places.js';

function nameOf({ file, brand }: PlacedFile): string {
  const path = brand === undefined ? file.name : file.name.split('/').slice(2).join('/');
  return path.replace(/(?:\.tokens)?\.\w+$/i, '');
}

/** Puts files such as `light.json` and `dark.json`, which would otherwise conflict, in those themes. */
export function withSchemes(files: PlacedFile[], project: Project, shared: readonly PlacedFile[] = []): PlacedFile[] {
  const definitionsOf = ({ file }: PlacedFile): Definition[] => {
    const document = project.load(file);
    return document ? walkTokens(document).definitions : [];
  };
  const unthemed = files.filter(({ themes }) => themes.length === 0);
  const schemes = findSchemes(unthemed, nameOf, definitionsOf);
  // A brand's `dark.json` overrides the shared one, whether or not the brand has a `light.json`.
  const themed = new Set(shared.filter(({ themes }) => themes.length > 0).map(nameOf));
  for (const placed of unthemed) {
    const scheme = themed.has(nameOf(placed)) && schemeNamedBy(nameOf(placed));
    if (scheme) schemes.set(placed, scheme);
  }
  return files.map((placed) => {
    const scheme = schemes.get(placed);
    return scheme ? { ...placed, themes: [scheme] } : placed;
  });
}
