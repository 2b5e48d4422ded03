import { TIERS } from '../values/tier.js';
import { CHOICES } from './choices.js';
import type { AxisConfig, Config, ThemeConfig } from './config.js';
import { CONTRAST_RULE } from './contrast.js';
import { LINT } from './lint-config.js';
import { OUTPUT_RULES } from './output-rules.js';
import { PANEL_RULE } from './panel.js';
import {
  either,
  fields,
  flag,
  listOf,
  matching,
  off,
  oneOf,
  positiveNumber,
  type Rule,
  recordOf,
  text,
} from './rules.js';
import { TYPES } from './typed-rules.js';

/** The theme namespaces that Tailwind has defaults for, and the others that Synapse writes to. */
const NAMESPACES = [
  'animate',
  'aspect',
  'background-image',
  'blur',
  'border-width',
  'breakpoint',
  'color',
  'container',
  'drop-shadow',
  'ease',
  'font',
  'font-weight',
  'inset-shadow',
  'leading',
  'max-width',
  'opacity',
  'perspective',
  'radius',
  'shadow',
  'spacing',
  'text',
  'text-shadow',
  'tracking',
  'transition-duration',
  'z-index',
];

const glob = text('a glob');
const globs = listOf(glob, 'a list of globs');
const selectorOrQuery = text('a selector or an @media query');

const theme = fields<ThemeConfig>({
  source: either(glob, globs),
  selector: text('a selector'),
  media: text('a media query'),
  axis: text('the name of an axis'),
});

const axis = fields<AxisConfig>({
  selector: text('a selector'),
  contexts: recordOf(selectorOrQuery, 'an object from context names to selectors'),
  default: text('the name of a context'),
});

const themeKey = matching(
  /^(?:--)?[a-z*][\w*-]*$/i,
  'a theme key',
  'Write the namespace and the name, such as "color-primary", in letters, digits, "-", "_" and "*". For 0.5 write 0_5.',
);

const tailwind = fields<Config['tailwind'] & {}>({
  keys: recordOf(either(themeKey, off), 'an object from tokens to theme keys'),
  reset: either(flag, listOf(oneOf(NAMESPACES, 'a Tailwind namespace'), 'a list of namespaces')),
  prefix: matching(/^[a-z]*$/, 'lower-case letters only', 'Write what the app has in prefix(), such as "ui".'),
});

/** The type checker demands a rule here for every key of `Config`. */
export const RULES: Record<keyof Config, Rule> = {
  brands: either(
    matching(/[^\s,]/, '"all" or brand names', 'Name a brand, or write "all".'),
    listOf(text('the name of a brand'), 'a list of brands', 1),
  ),
  format: oneOf(CHOICES.format),
  structure: oneOf(CHOICES.structure),
  colorFormat: oneOf(CHOICES.colorFormat),
  dimensionUnit: oneOf(CHOICES.dimensionUnit),
  tokens: text('the path of a folder or a file'),
  out: text('the path of a folder'),
  hierarchy: oneOf(CHOICES.hierarchy),
  strict: flag,
  minify: flag,
  json: flag,
  quiet: flag,
  verbose: flag,
  cache: flag,
  noCache: flag,
  baseFontSize: positiveNumber,
  exclude: globs,
  private: globs,
  tiers: recordOf(oneOf(TIERS), 'an object from file globs to tiers'),
  themes: recordOf(theme, 'an object from theme names to themes'),
  defaultTheme: text('the name of a theme'),
  themeSelectors: recordOf(selectorOrQuery, 'an object from theme names to selectors'),
  brandAxis: text('the name of an axis'),
  axes: recordOf(axis, 'an object from axis names to axes'),
  tailwind,
  types: either(flag, TYPES),
  contrast: CONTRAST_RULE,
  lint: LINT,
  panel: PANEL_RULE,
  ...OUTPUT_RULES,
};

export const CONFIG = fields<Config>(RULES, {
  prefix: 'It belongs under "tailwind": tailwind.prefix.',
  reset: 'It belongs under "tailwind": tailwind.reset.',
  keys: 'It belongs under "tailwind": tailwind.keys.',
  source: 'Name the folder with "tokens", and leave files out with "exclude".',
  platforms: 'That is a Style Dictionary key. Synapse has "format" and "out" instead.',
  buildPath: 'Did you mean "out"?',
  outDir: 'Did you mean "out"?',
  output: 'Did you mean "out"?',
});
