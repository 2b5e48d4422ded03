import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Config, Transform, TransformedToken } from 'style-dictionary/types';

export interface CleanToken {
  path: string[];
  $type?: string;
  $value: unknown;
}

type TransformMap = (
  tokens: Map<string, object>,
  platform: { transforms: readonly Transform[] },
  options: Config,
) => Promise<Map<string, TransformedToken>>;

/** Style Dictionary keeps a copy and several promises for each token. */
const BATCH = 500;

let engine: Promise<{ transformMap: TransformMap }> | undefined;

/**
 * The function that runs a platform's transforms in every Style Dictionary build. The package's entry also loads a
 * virtual file system, a zip library and a globber, which takes as long as the rest of a middling build, and then
 * clones the dictionary three times. This file is not among its exports, so the dependency is held to one version,
 * and a test compares the result with that of the public class.
 */
function loadEngine(): Promise<{ transformMap: TransformMap }> {
  const entry = pathToFileURL(createRequire(import.meta.url).resolve('style-dictionary'));
  return import(new URL('transform/map.js', entry).href);
}

/** Style Dictionary would only note a throw, and go on with the value as it was. */
function reporting(transform: Transform, thrown: unknown[]): Transform {
  const run: Transform['transform'] = (...args) => {
    try {
      return transform.transform(...args);
    } catch (fault) {
      thrown.push(fault);
      return '';
    }
  };
  return { ...transform, transform: run } as Transform;
}

/**
 * Puts tokens through Style Dictionary and returns them in the same order, each with its `index` in that order.
 * Their keys are made up, since one path may come many times: once for each theme and brand.
 */
export async function runTransforms(
  tokens: readonly CleanToken[],
  transforms: readonly Transform[],
): Promise<TransformedToken[]> {
  engine ??= loadEngine();
  const { transformMap } = await engine;
  const thrown: unknown[] = [];
  const platform = { transforms: transforms.map((transform) => reporting(transform, thrown)) };
  // Without one, Style Dictionary would clone each token once more to make it.
  const original = {};
  const results: TransformedToken[] = [];
  for (let start = 0; start < tokens.length; start += BATCH) {
    const batch = tokens
      .slice(start, start + BATCH)
      .map(({ path, $type, $value }, i): [string, object] => [
        `{${i}}`,
        { index: start + i, path, $type, $value, original },
      ]);
    results.push(...(await transformMap(new Map(batch), platform, { usesDtcg: true })).values());
  }
  if (thrown.length > 0) throw thrown[0];
  return results;
}
