import type { Config } from './config.js';

type Optional = 'defaultTheme' | 'brandAxis';

/** A checked config with flags and defaults applied. */
export interface Settings
  extends Required<Omit<Config, Optional | 'brands' | 'noCache' | 'tailwind'>>,
    Pick<Config, Optional> {
  /** The project root, absolute. */
  root: string;
  /** The config file that was used, relative to the root. */
  configFile?: string;
  brands: string[] | 'all';
  tailwind: Required<NonNullable<Config['tailwind']>>;
}
