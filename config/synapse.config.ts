import { defineConfig } from 'synapse-tokens';

// Paths are relative to the project root. A flag beats the key of the same name.
export default defineConfig({
  format: 'tailwind',
  brands: 'all',
  // Type and spacing are in rem, to follow the reader's font size, and borders are in px.
  dimensionUnit: 'preserve',
});
