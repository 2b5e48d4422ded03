import { obtain } from '../collections.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, hasErrors, isUsageError, warning } from '../diagnostics/diagnostic.js';
import { listSome, show } from '../diagnostics/wording.js';
import { AppStyles } from './app-styles.js';
import { type ClassName, parseClass, splitsOf } from './class-name.js';
import { LINT_DEFAULTS, type LintSettings } from './defaults.js';
import { type ClassUse, extract } from './extract/extract.js';
import { findSources, findStylesheets, readText } from './files.js';
import { loadLintSettings } from './load-config.js';
import { matcherOf } from './patterns.js';
import { brandOnly } from './rules/brand-only.js';
import { deprecated } from './rules/deprecated.js';
import { misspelt } from './rules/misspelt.js';
import { prohibited } from './rules/prohibited.js';
import type { Finding, Rule } from './rules/rule.js';
import { unused } from './rules/unused.js';
import { loadTokens, type Tokens } from './tokens.js';

export interface LintOptions {
  /** Files, folders or globs. By default, those of the config. */
  patterns?: string[];
  unused?: boolean;
}

export interface LintResult {
  ok: boolean;
  fileCount: number;
  /** Unless they were `read`, only the patterns were checked. Unset if lint could not start. */
  tokens?: Tokens['state'];
  findings: Finding[];
  /** Faults in the config, the tokens, or files that could not be read. */
  diagnostics: Diagnostic[];
}

export function failedLint(diagnostics: Diagnostic[]): LintResult {
  return { ok: false, fileCount: 0, findings: [], diagnostics };
}

function unmatchedPatterns(patterns: string[], isEmpty: boolean): Diagnostic {
  const message = `There is no file to lint in ${listSome(patterns.map(show))}`;
  const hint =
    'Name folders or globs, as arguments or as "patterns" in the lint config. Lint reads JavaScript, TypeScript, Vue, Svelte, Astro and HTML.';
  return isEmpty ? error('invalid-usage', message, { hint }) : warning('unused-config', message, { hint });
}

function rulesFor(config: LintSettings, { state, design, nearest }: Tokens, app: AppStyles): Rule[] {
  const patterns = prohibited(config, design, nearest);
  // Tokens that could not be read would make right classes look wrong.
  if (!design || state !== 'read') return [patterns];
  return [patterns, misspelt(design, app), brandOnly(config, design), deprecated(design)];
}

/** Each distinct class is judged once, and the first rule that objects to it speaks. */
function judge(uses: readonly ClassUse[], rules: readonly Rule[], config: LintSettings): Finding[] {
  const matchAllowed = matcherOf(config.allowed);
  const isAllowed = (name: ClassName): boolean =>
    matchAllowed(name) !== undefined ||
    splitsOf(name.utility).some(([, value]) => config.semanticPrefixes.some((prefix) => value.startsWith(prefix)));
  const verdicts = new Map<string, Finding[]>();
  const verdictOn = (name: ClassName): Finding[] =>
    isAllowed(name) ? [] : rules.flatMap((rule) => rule(name) ?? []).slice(0, 1);
  return uses.flatMap(({ text, isIgnored, locate }) => {
    const found = isIgnored ? [] : obtain(verdicts, text, () => verdictOn(parseClass(text)));
    return found.map((finding) => ({ ...finding, className: text, location: locate() }));
  });
}

export async function lint(settings: Settings, options: LintOptions = {}): Promise<LintResult> {
  const { config, diagnostics } = await loadLintSettings(settings);
  if (!config) return failedLint(diagnostics);
  const patterns = options.patterns?.length ? options.patterns : config.patterns;
  const { files, unmatched, isEmpty } = findSources(patterns, config.ignore, settings);
  // Few projects have all the default folders.
  if (isEmpty || (unmatched.length > 0 && patterns !== LINT_DEFAULTS.patterns))
    diagnostics.push(unmatchedPatterns(isEmpty ? patterns : unmatched, isEmpty));
  if (isEmpty) return failedLint(diagnostics);
  const tokens = await loadTokens(settings, options.unused ?? false);
  diagnostics.push(...tokens.diagnostics);
  if (diagnostics.some(isUsageError)) return failedLint(diagnostics);

  const app = new AppStyles();
  const textOf = (file: string): string => {
    const text = readText(file, settings.root);
    if (typeof text === 'string') return text;
    diagnostics.push(text);
    return '';
  };
  const uses = files.flatMap((file) => {
    const { classes, styles, code, diagnostics: faults } = extract(file, textOf(file), config);
    diagnostics.push(...faults);
    for (const style of styles) app.addStylesheet(style);
    if (options.unused) app.addVariables(code);
    return classes;
  });
  const design = tokens.state === 'read' ? tokens.design : undefined;
  if (design) for (const file of findStylesheets(config.ignore, settings)) app.addStylesheet(textOf(file));

  const written = uses.map(({ text }) => text);
  const findings = [
    ...judge(uses, rulesFor(config, tokens, app), config),
    ...(design && options.unused ? unused(written, app, design) : []),
  ];
  const ok = findings.length === 0 && !hasErrors(diagnostics);
  return { ok, fileCount: files.length, tokens: tokens.state, findings, diagnostics };
}
