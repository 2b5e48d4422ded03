import tailwindcss from '@tailwindcss/vite';
import synapse from 'synapse-tokens/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    synapse({
      // The tokens and their config are in the repository's root.
      cwd: '..',
      out: 'demo/_generated',
      // On an axis of its own, density combines with any theme, and a light panel does not reset it.
      themes: { compact: { axis: 'density' } },
      // Without Tailwind's own theme, a class that is not from the tokens does nothing.
      tailwind: { reset: true },
      // The panel in the corner of the page, while Vite serves it.
      panel: { bounds: { 'font.size.*': { min: 10, max: 96 } } },
    }),
    tailwindcss(),
  ],
});
