// For teams that keep their own Style Dictionary config. From the project root:
//   npx style-dictionary build --config config/style-dictionary.config.js
import { createTailwindV4Plugin, createTransformHooks } from 'synapse-tokens';

export default {
  // Style Dictionary lays `source` over `include`, as Synapse lays a brand over the shared tokens.
  include: ['tokens/shared/**/*.json', 'tokens/components/**/*.json'],
  source: ['tokens/brands/neon-tech/**/*.json'],
  // The sample uses shorthand, and refers to themed groups without their `_`.
  preprocessors: ['synapse/normalize'],
  hooks: {
    ...createTransformHooks(),
    formats: {
      'tailwind-v4': createTailwindV4Plugin({
        componentHandling: { generateUtilities: true },
        customVariants: { hocus: '&:hover, &:focus-visible' },
      }),
    },
  },
  platforms: {
    tailwind: {
      transforms: ['synapse/name'],
      buildPath: '_generated/style-dictionary/',
      files: [{ destination: 'neon-tech.css', format: 'tailwind-v4' }],
    },
  },
};
