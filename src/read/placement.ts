import type { Settings } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { kebabCase, wordsOf } from '../values/names.js';
import { rolesOf, TIER_WORD } from '../values/path-role.js';
import type { Tier } from '../values/tier.js';
import { stemOf } from './files/find.js';
import { fileGlob, unusedFileGlobs } from './globs.js';
import type { Placement } from './tree/collect.js';

export interface Placer {
  /** `name` is relative to the tokens folder. `segments` are those parts of it that may name a tier. */
  place(name: string, segments: readonly string[]): Placement;
  unused(): Diagnostic[];
}

function tierNamedBy(segments: readonly string[]): Tier | undefined {
  const words = segments.flatMap(wordsOf).filter((word) => TIER_WORD.test(word));
  const word = words.find((each) => each !== 'shared') ?? words[0];
  return (word === 'components' ? 'component' : word) as Tier | undefined;
}

/** Works out what the path of a file says of its tokens. Of the globs in config `tiers`, the first that matches wins. */
export function placer(settings: Settings): Placer {
  const tiers = Object.entries(settings.tiers).map(([pattern, tier]) => ({ glob: fileGlob(pattern), tier }));
  return {
    place: (name, segments) => ({
      tier: tiers.filter(({ glob }) => glob.matches(name))[0]?.tier ?? tierNamedBy(segments),
      fileRole: segments.at(-1) === stemOf(name) ? rolesOf(kebabCase(stemOf(name)))[0] : undefined,
    }),
    unused: () =>
      unusedFileGlobs(
        'tiers',
        tiers.map(({ glob }) => glob),
      ),
  };
}
