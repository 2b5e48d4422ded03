import { unique } from '../collections.js';
import { DEFAULTS } from './choices.js';
import type { Config } from './config.js';

type Optional = 'defaultTheme' | 'brandAxis';

const GROUPS = ['tailwind', 'componentHandling', 'utilityGeneration', 'outputOptions'] as const;

type Group = (typeof GROUPS)[number];
type Groups = { [Key in Group]: Required<NonNullable<Config[Key]>> };

/** A checked config with flags and defaults applied. */
export interface Settings
  extends Required<Omit<Config, Optional | 'brands' | 'noCache' | Group>>,
    Groups,
    Pick<Config, Optional> {
  /** The project root, absolute. */
  root: string;
  /** The config file that was used, relative to the root. */
  configFile?: string;
  brands: string[] | 'all';
}

/** The defaults with a config laid over them. Unlike `loadSettings`, it reads no file and checks nothing. */
export function defaultSettings(root: string, config: Config = {}): Settings {
  const defaults: Settings = {
    ...DEFAULTS,
    root,
    strict: false,
    minify: false,
    json: false,
    quiet: false,
    verbose: false,
    cache: true,
    baseFontSize: 16,
    exclude: [],
    private: [],
    tiers: {},
    themes: {},
    themeSelectors: {},
    axes: {},
    contrast: {},
    componentHandling: { enabled: true, prefix: 'c-', generateUtilities: false },
    utilityGeneration: { enabled: true, prefix: '' },
    customVariants: {},
    tokenTypeMapping: {},
    outputOptions: { showComments: true, formatCSS: true, groupByLayer: true },
    includeImport: false,
    rootPropertyName: '_',
    transforms: [],
    processors: [],
    lint: {},
    panel: {},
    types: false,
    tailwind: { keys: {}, reset: false, prefix: '' },
  };
  return overlay(defaults, config);
}

/** Each key that the config gives replaces the setting whole. Those within one of the `GROUPS` count one by one. */
export function overlay(settings: Settings, config: Config): Settings {
  const { brands, noCache, ...rest } = config;
  const groups = GROUPS.map((key) => [key, { ...settings[key], ...withoutUndefined(config[key] ?? {}) }]);
  return {
    ...settings,
    ...(rest.verbose && { quiet: false }),
    ...(rest.quiet && { verbose: false }),
    ...(noCache !== undefined && { cache: !noCache }),
    ...withoutUndefined(rest),
    // `--types` turns them on, and must not discard the config's options.
    ...(rest.types === true && settings.types && { types: settings.types }),
    brands: brands === undefined ? settings.brands : brandList(brands),
    ...(Object.fromEntries(groups) as Groups),
  };
}

function withoutUndefined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

function brandList(brands: string | string[]): Settings['brands'] {
  const names = (typeof brands === 'string' ? brands.split(',') : brands).map((name) => name.trim());
  const list = unique(names.filter(Boolean));
  return list.length === 1 && list[0] === 'all' ? 'all' : list;
}
