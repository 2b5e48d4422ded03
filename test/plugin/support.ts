import StyleDictionary from 'style-dictionary';
import type { Config, PlatformConfig } from 'style-dictionary/types';
import { createTailwindV4Plugin, type PluginOptions } from '../../src/index.js';
import { createProject, type Files } from '../support/project.js';

interface Setup {
  options?: PluginOptions;
  platform?: PlatformConfig;
  config?: Config;
  filter?: (token: { path: string[] }) => boolean;
}

/** The stylesheet that Style Dictionary builds from these files with the plugin. */
export async function pluginCss(files: Files, { options, platform, config, filter }: Setup = {}) {
  const project = createProject(files);
  const dictionary = new StyleDictionary({
    source: Object.keys(files).map(project.path),
    log: { verbosity: 'silent' },
    ...config,
    hooks: { ...config?.hooks, formats: { tailwind: createTailwindV4Plugin(options) } },
    platforms: { css: { ...platform, files: [{ destination: 'theme.css', format: 'tailwind', filter }] } },
  });
  const [file] = await dictionary.formatPlatform('css');
  return file?.output as string;
}

/** A stylesheet as `expectStyles` takes it, which imports Tailwind itself. */
export function asResult(css: string) {
  const files = [{ path: 'theme.css', content: css.replace(/^@import 'tailwindcss'[^;]*;/m, '') }];
  return {
    ok: true,
    diagnostics: [],
    files,
    brands: [{ name: 'default', tokenCount: 0, themes: [], entry: 'theme.css' }],
  };
}

export function token($type: string, $value: unknown, more = {}) {
  return { $type, $value, ...more };
}
