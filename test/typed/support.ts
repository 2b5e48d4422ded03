import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import type { ThemeSource } from '../../src/typed/theme-source.js';
import { createProject, REPOSITORY } from '../support/project.js';

/** What a generated module exports. */
export function run(text: string) {
  const module = { exports: {} };
  new Function('module', transformSync(text, { loader: 'ts', format: 'cjs' }).code)(module);
  return module.exports as ReturnType<typeof JSON.parse>;
}

export function valuesOf(values: Record<string, string>) {
  return new Map(Object.entries(values).map(([key, value]) => [key, { value }]));
}

export function sourceOf(values: Record<string, string>, more: Partial<ThemeSource> = {}): ThemeSource {
  return { values: valuesOf(values), variants: [], ...more };
}

/** The same data without functions, so that it can be compared. */
export function plain(value: unknown): unknown {
  if (typeof value === 'string') return value;
  return Object.fromEntries(Object.entries(value as object).map(([key, each]) => [key, plain(each)]));
}

/** What the strictest tsc says of these files. `deprecated` lists the uses that an editor would strike through. */
export function typeCheck(files: Record<string, string>) {
  const project = createProject({ ...files, 'package.json': { type: 'module' } });
  const merge = dirname(createRequire(join(REPOSITORY, 'package.json')).resolve('tailwind-merge'));
  const options: ts.CompilerOptions = {
    strict: true,
    isolatedModules: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noPropertyAccessFromIndexSignature: true,
    noUnusedLocals: true,
    declaration: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es2022.d.ts'],
    types: [],
    paths: { 'tailwind-merge': [join(merge, 'types.d.ts')] },
  };
  const names = Object.keys(files).map(project.path);
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => names,
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getCurrentDirectory: () => project.root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: ts.sys.readFile,
    fileExists: ts.sys.fileExists,
  });
  const textOf = ({ messageText }: ts.Diagnostic) => ts.flattenDiagnosticMessageText(messageText, '\n');
  return {
    errors: ts
      .getPreEmitDiagnostics(service.getProgram() as ts.Program)
      .map((each) => `${each.file?.text.slice(each.start).split('\n')[0]}: ${textOf(each)}`),
    deprecated: (file: string) =>
      service
        .getSuggestionDiagnostics(project.path(file))
        .filter((each) => each.reportsDeprecated)
        .map(textOf),
  };
}
