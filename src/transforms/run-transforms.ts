import type { Transform, TransformedToken } from 'style-dictionary/types';

export interface CleanToken {
  path: string[];
  $type?: string;
  $value: unknown;
}

/** Style Dictionary keeps several copies of what it is given, and a promise for each token. */
const BATCH = 2500;

/**
 * Puts tokens through Style Dictionary and returns them in the same order, each with its `index` in that order.
 * They go straight into its token map under made-up keys: one path may come many times, once for each theme and
 * brand, and a tree would be merged and cloned several times over.
 */
export async function runTransforms(
  tokens: readonly CleanToken[],
  transforms: readonly Transform[],
): Promise<TransformedToken[]> {
  if (tokens.length === 0) return [];
  const { default: StyleDictionary } = await import('style-dictionary');
  const dictionary = new StyleDictionary({
    usesDtcg: true,
    log: { verbosity: 'silent' },
    hooks: { transforms: Object.fromEntries(transforms.map(({ name, ...transform }) => [name, transform])) },
    platforms: { css: { transforms: transforms.map(({ name }) => name) } },
  });
  await dictionary.hasInitialized;
  const results: TransformedToken[] = [];
  for (let start = 0; start < tokens.length; start += BATCH) {
    dictionary.tokenMap = new Map(
      tokens.slice(start, start + BATCH).map(({ path, $type, $value }, i) => {
        const key = `{t${i}}`;
        return [key, { key, index: start + i, name: '', path, $type, $value, original: { $value } }];
      }),
    );
    const { allTokens } = await dictionary.getPlatformTokens('css', { cache: false });
    results.push(...allTokens);
  }
  return results;
}
