export { type BrandSummary, type BuildResult, build, type CompileResult, compile } from './compile/build.js';
export { type AxisConfig, type Config, defineConfig, type ThemeConfig } from './config/config.js';
export type { Options } from './config/load-settings.js';
export type { NestingOptions, ThemeOverrides, TypesOptions } from './config/typed-options.js';
export type { Diagnostic, DiagnosticCode, Location, Mention } from './diagnostics/diagnostic.js';
export { type FormatOptions, formatDiagnostics } from './diagnostics/format.js';
export type { OutputFile } from './emit/output-file.js';
export * from './plugin/index.js';
export { type ResolveThemeOptions, resolveTheme, type ThemeFindings } from './typed/css/resolve-theme.js';
