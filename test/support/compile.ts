import { resolve } from 'node:path';
import { compileProject } from '../../src/compile/compile-project.js';
import type { Config } from '../../src/config/config.js';
import { defaultSettings } from '../../src/config/settings.js';
import { formatDiagnostics } from '../../src/diagnostics/format.js';
import { memoryFileSystem } from '../../src/read/memory.js';
import { contentOf, type Files } from './project.js';

const ROOT = resolve('/project');

/** Compiles a project that exists only in memory, in `tailwind` format unless the config says otherwise. */
export async function compileFiles(files: Files, config: Config = {}) {
  const entries = Object.entries(files).map(([path, content]) => [resolve(ROOT, path), contentOf(content)]);
  const settings = defaultSettings(ROOT, { format: 'tailwind', ...config });
  const compilation = await compileProject(settings, memoryFileSystem(Object.fromEntries(entries)));
  const report = formatDiagnostics(compilation.diagnostics, { verbose: true });
  return {
    ...compilation,
    codes: compilation.diagnostics.map(({ code }) => code),
    /** The diagnostics as the terminal shows them. */
    report,
    /** A generated file, by default the first brand's `vars.css`. */
    css(path = `brands/${compilation.brands[0]?.name}/vars.css`) {
      const file = compilation.files.find((each) => each.path === path);
      if (!file) throw new Error(`${path} was not generated.\n${report}`);
      return file.content;
    },
  };
}

/** The same, for a project of one token file. */
export function compileTokens(tokens: unknown, config: Config = {}) {
  return compileFiles({ 'tokens/tokens.json': tokens }, config);
}
