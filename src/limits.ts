const MB = 1024 * 1024;

/** Set well above real use, and low enough that refusing an input fits in a 512 MB heap. See docs/limits.md. */
export const LIMITS = {
  jsonBytes: 32 * MB,
  /** The JSON5 and YAML parsers build a syntax tree about a hundred times the size of the text. */
  treeBytes: 2 * MB,
  treeValues: 200_000,
  totalBytes: 128 * MB,
  valuesPerFile: 1_000_000,
  nesting: 128,
  folderEntries: 100_000,
  faultsPerFile: 1000,
  faultsPerKind: 1000,
  nameLength: 1000,
  /** The keys in the paths of all the tokens of one file, added up. */
  pathKeys: 3_000_000,
  tokensPerBrand: 150_000,
  /** Over all the brands of one build, each of which has its own copy of the shared tokens to write. */
  valuesPerBuild: 6_000_000,
  inheritedTokens: 100_000,
  /** The sources of a resolver, each counted as often as it is used. */
  resolverSources: 20_000,
  yamlAliasValues: 500_000,
  valueLength: 512 * 1024,
  expandedLength: 48 * MB,
  mathsTerms: 1000,
  combinations: 2048,
  /** A file that lint reads. */
  sourceBytes: 2 * MB,
  stylesheetBytes: 8 * MB,
  stylesheetImports: 1000,
  /** What the selectors of one nested rule multiply out to. */
  selectors: 256,
  selectorLength: 10_000,
} as const;
