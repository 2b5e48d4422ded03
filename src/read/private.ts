import { obtain } from '../collections.js';
import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { show } from '../diagnostics/wording.js';
import { fileGlob, matchesAny, tokenGlob } from './globs.js';
import type { Project } from './project.js';
import type { Definition, Layer } from './source.js';

/** Applies config `private`, whose globs may name tokens or files. `unused` only holds if every brand was read. */
export function markPrivate(layers: Layer[], project: Project): { layers: Layer[]; unused: Diagnostic[] } {
  const patterns = project.settings.private;
  if (patterns.length === 0) return { layers, unused: [] };
  const [fileGlobs, tokenGlobs] = [patterns.map(fileGlob), patterns.map(tokenGlob)];
  const files = new Set(project.files.filter(({ name }) => matchesAny(fileGlobs, name)).map(({ path }) => path));
  const ids = new Map<string, boolean>();
  const mark = (definition: Definition): Definition => {
    const { id, file } = definition;
    const matches = obtain(ids, id, () => matchesAny(tokenGlobs, id)) || files.has(file.path);
    return matches && definition.private === undefined ? { ...definition, private: true } : definition;
  };
  const marked = layers.map((layer) => ({ ...layer, definitions: layer.definitions.map(mark) }));
  const unused = patterns
    .filter((_, i) => !fileGlobs[i]?.used && !tokenGlobs[i]?.used)
    .map((pattern) =>
      warning('unused-config', `${show(pattern)} in config "private" matches no token and no file`, {
        hint: 'Name tokens as in "palette.**", or files relative to the tokens folder.',
      }),
    );
  return { layers: marked, unused };
}
