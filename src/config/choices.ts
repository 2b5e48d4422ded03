/** The values of each option that takes one of a few. `--help` reads this file, so it imports nothing. */
export const CHOICES = {
  format: ['css', 'tailwind'],
  structure: ['detailed', 'single', 'both'],
  colorFormat: ['hex', 'rgb', 'hsl', 'oklch', 'preserve'],
  dimensionUnit: ['px', 'rem', 'em', 'preserve'],
  hierarchy: ['error', 'warn', 'off'],
} as const;

export const DEFAULTS = {
  brands: 'all',
  format: 'css',
  structure: 'both',
  colorFormat: 'hex',
  dimensionUnit: 'px',
  tokens: 'tokens',
  out: '_generated',
  hierarchy: 'error',
} as const;
