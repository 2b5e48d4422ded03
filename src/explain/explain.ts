import { compileProject } from '../compile/compile-project.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, isUsageError } from '../diagnostics/diagnostic.js';
import type { Extent } from '../inspect/places.js';
import { statesOf } from '../inspect/values.js';
import { disk } from '../read/disk.js';
import { Oracle } from './ask-tailwind.js';
import { type Explanation, explainToken } from './explanation.js';
import { findTokens } from './find.js';

export interface ExplainResult {
  /** Whether the name was found. */
  ok: boolean;
  /** The faults of the tokens that were found and of those that they refer to, or why none was found. */
  diagnostics: Diagnostic[];
  /** Several for a class such as `tablet:bg-brand/dim`. */
  tokens: Explanation[];
  /** How many errors the rest of the project has. */
  otherErrors: number;
  extent: Extent;
}

export function failedExplanation(diagnostics: Diagnostic[]): ExplainResult {
  return { ok: false, diagnostics, tokens: [], otherErrors: 0, extent: new Map() };
}

/** Explains the tokens behind a path, a variable or a class, as far as the project's faults allow. */
export async function explain(query: string, settings: Settings): Promise<ExplainResult> {
  const { brands, diagnostics } = await compileProject(settings, disk);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (brands.length === 0 || errors.some(isUsageError)) return failedExplanation(errors);

  const oracle = new Oracle();
  const ids = await findTokens(query, brands, oracle);
  // The name may stand in a file that could not be read.
  if (!Array.isArray(ids)) return failedExplanation([...errors.filter(({ token }) => token === undefined), ids]);

  const tokens: Explanation[] = [];
  for (const id of ids) tokens.push(await explainToken(id, brands, oracle));
  const concerned = new Set(
    tokens.flatMap(({ token, references, aliases }) => [
      token,
      ...references,
      ...aliases.flatMap(({ chain }) => chain),
    ]),
  );
  const own = diagnostics.filter(({ token }) => token !== undefined && concerned.has(token));
  return {
    ok: true,
    diagnostics: own,
    tokens,
    otherErrors: errors.filter((each) => !own.includes(each)).length,
    extent: new Map(brands.map((brand) => [brand.name, statesOf(brand).map(({ name }) => name)])),
  };
}
