import { constants, copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Config } from '../config/config.js';
import type { Settings } from '../config/settings.js';
import { count, listSome } from '../diagnostics/wording.js';
import { hasTokenFiles, tokensElsewhere } from './find-tokens.js';
import { attempt, type Step, skipped } from './step.js';

/** JSON needs no import, no module system and no type checker, so it suits every project. */
export const NEW_CONFIG = 'synapse.config.json';

function copySample({ root, tokens }: Settings): Step {
  const sample = join(dirname(createRequire(import.meta.url).resolve('synapse-tokens/package.json')), 'tokens');
  const names = readdirSync(sample, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
  const made: string[] = [];
  try {
    for (const name of names) {
      const target = resolve(root, tokens, name);
      mkdirSync(dirname(target), { recursive: true });
      copyFileSync(join(sample, name), target, constants.COPYFILE_EXCL);
      made.push(target);
    }
  } catch (thrown) {
    // Half a sample would not build, and the next run would take it for the project's own tokens.
    for (const file of made) rmSync(file);
    throw thrown;
  }
  return { outcome: 'created', path: tokens, note: `a sample design system, in ${count(names.length, 'file')}` };
}

function scaffoldTokens(settings: Settings, elsewhere: string[]): Step {
  const { tokens, configFile } = settings;
  const [first, ...others] = elsewhere;
  if (first !== undefined) {
    const advice = configFile ? `; set "tokens" in ${configFile} to use them` : '';
    const more = others.length > 0 ? ` (and in ${listSome(others)})` : '';
    return skipped(first, `your tokens are here${more}, so no sample was added${advice}`);
  }
  if (hasTokenFiles(settings)) return skipped(tokens, 'your tokens are here, so no sample was added');
  if (/\.(?:json[c5]?|ya?ml|tokens|[cm]?[jt]s)$/i.test(tokens))
    return skipped(tokens, 'the config names one file, and the sample is a folder');
  return attempt(tokens, () => copySample(settings));
}

function scaffoldConfig({ root, configFile }: Settings, tokens: string | undefined): Step {
  if (configFile) return skipped(configFile, 'it already exists');
  const config: Config = { ...(tokens && { tokens }), format: 'tailwind', brands: 'all', dimensionUnit: 'preserve' };
  return attempt(NEW_CONFIG, () => {
    writeFileSync(join(root, NEW_CONFIG), `${JSON.stringify(config, null, 2)}\n`, { flag: 'wx' });
    return { outcome: 'created', path: NEW_CONFIG, note: 'builds a Tailwind theme for every brand' };
  });
}

/** Adds the sample tokens and a config, each only where the project has none. */
export function scaffold(settings: Settings): Step[] {
  const elsewhere = hasTokenFiles(settings) ? [] : tokensElsewhere(settings);
  return [scaffoldTokens(settings, elsewhere), scaffoldConfig(settings, elsewhere[0])];
}
