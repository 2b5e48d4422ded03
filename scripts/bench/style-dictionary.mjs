// The usual recipe: one Style Dictionary instance for each brand and theme.
import { readdirSync } from 'node:fs';
import StyleDictionary from 'style-dictionary';

for (const brand of readdirSync('tokens/brands')) {
  for (const theme of ['light', 'dark']) {
    const file = { destination: `${brand}/${theme}.css`, format: 'css/variables', options: { outputReferences: true } };
    await new StyleDictionary({
      include: ['tokens/shared/*.json'],
      source: [`tokens/brands/${brand}/*.json`, ...(theme === 'dark' ? ['tokens/themes/dark.json'] : [])],
      log: { verbosity: 'silent' },
      platforms: { css: { transformGroup: 'css', buildPath: 'out/', files: [file] } },
    }).buildAllPlatforms();
  }
}
