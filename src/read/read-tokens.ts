import { resolve } from 'node:path';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, hasErrors, mergeDiagnostics } from '../diagnostics/diagnostic.js';
import { unusedAxisConfig } from './axes.js';
import { readFigmaLayout } from './figma/layout.js';
import type { FileSystem } from './file-system.js';
import { projectPath } from './files/find.js';
import { readFolderLayout } from './folder/layout.js';
import { markPrivate } from './private.js';
import { type Arrangement, type Layout, openProject, type Project } from './project.js';
import { readResolverLayout } from './resolver/layout.js';
import type { ReadingMemory } from './reuse.js';
import type { TokenSource } from './source.js';
import { translateDialect } from './tokens-studio/dialect.js';
import { readTokensStudioLayout } from './tokens-studio/layout.js';

/** Tried in order. The folder layout takes any project, so it stays last. */
const LAYOUTS: Layout[] = [readResolverLayout, readTokensStudioLayout, readFigmaLayout, readFolderLayout];

function arrange(project: Project): Arrangement | undefined {
  for (const layout of LAYOUTS) {
    const arrangement = layout(project);
    if (arrangement) return arrangement;
  }
  return undefined;
}

function noTokens({ root, tokens }: Settings): Diagnostic {
  return error('no-tokens', `There are no tokens in "${projectPath(root, resolve(root, tokens))}"`, {
    hint: 'Add a JSON, JSON5 or YAML file such as { "color": { "brand": "#3b82f6" } }, or name your tokens with --tokens <path>.',
  });
}

/** Reads a project's tokens, in whatever files and dialects, into ordered layers. Faults are diagnostics, never thrown. */
export function readTokens(settings: Settings, fs: FileSystem, memory?: ReadingMemory): TokenSource {
  memory?.begin();
  const diagnostics: Diagnostic[] = [];
  const project = openProject(settings, fs, diagnostics, memory);
  const arrangement = project && arrange(project);
  if (!project || !arrangement)
    return { layers: [], brands: [], allBrands: [], axes: [], hasHierarchy: true, diagnostics };
  const { layers, unused } = markPrivate(translateDialect(arrangement.layers), project);
  // What a file that failed, or a brand that was not read, would have matched is not known.
  if (!hasErrors(diagnostics)) {
    if (layers.every(({ definitions }) => definitions.length === 0)) diagnostics.push(noTokens(settings));
    else if (arrangement.brands.length === arrangement.allBrands.length)
      diagnostics.push(...unused, ...unusedAxisConfig(arrangement.axes, settings));
  }
  return { ...arrangement, layers, diagnostics: mergeDiagnostics(diagnostics) };
}
