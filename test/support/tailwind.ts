import { compile } from '@tailwindcss/node';
import type { CompileResult } from '../../src/compile/build.js';
import { formatDiagnostics } from '../../src/diagnostics/format.js';
import { createProject, REPOSITORY } from './project.js';

export interface AppOptions {
  /** The first by default. */
  brand?: string;
  /** A file in the brand's folder, such as `vars.css`. The brand's own entry by default. */
  entry?: string;
  /** What follows `@import "tailwindcss"`, such as `prefix(ui)`. */
  importOptions?: string;
}

export function runTailwind(stylesheet: string, classes: string[]) {
  return compile(stylesheet, { base: REPOSITORY, onDependency() {} }).then(({ build }) => build(classes));
}

/** The CSS that real Tailwind gives an app that imports a brand and uses these classes. */
export function appCss(result: CompileResult, classes: string[], options: AppOptions = {}) {
  if (!result.ok) throw new Error(`The tokens did not compile.\n${formatDiagnostics(result.diagnostics)}`);
  const brand = result.brands.find(({ name }) => options.brand === undefined || name === options.brand);
  if (!brand) throw new Error(`The brand ${options.brand} was not built.`);
  const output = createProject(Object.fromEntries(result.files.map(({ path, content }) => [path, content])));
  const entry = output.path(options.entry ? `brands/${brand.name}/${options.entry}` : brand.entry);
  return runTailwind(
    `@import "tailwindcss" ${options.importOptions ?? ''};\n@import ${JSON.stringify(entry)};`,
    classes,
  );
}
