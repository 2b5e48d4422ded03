export interface CssFacts {
  /** Variables, with their `--`. */
  declared: Set<string>;
  /** The variables that are read with no fallback. */
  needed: Set<string>;
  /** `.name` for each rule of one class, and `@keyframes name`. */
  rules: Set<string>;
}

const SKIPPED = String.raw`\\.|/\*.*?\*/|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|url\([^"')]*\)`;
const NAME = String.raw`[\w\u0080-\uffff-]+`;
const PIECE = new RegExp(
  String.raw`${SKIPPED}|var\(\s*(--${NAME})\s*\)|(?<![\w(-])(--${NAME})\s*:|(\.(?:-?\\0)?${NAME}|@keyframes ${NAME})\s*(?=\{)`,
  'gs',
);

/** What a stylesheet declares and reads, outside its comments and strings. One pass, since it may be megabytes long. */
export function scanCss(css: string): CssFacts {
  const facts: CssFacts = { declared: new Set(), needed: new Set(), rules: new Set() };
  for (const [, needed, declared, rule] of css.matchAll(PIECE)) {
    if (needed) facts.needed.add(needed);
    else if (declared) facts.declared.add(declared);
    else if (rule) facts.rules.add(rule);
  }
  return facts;
}
