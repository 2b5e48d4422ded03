// Each tool: how to set it up in a project, the arguments for Node, and how to read the variables that it wrote.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeJson } from './project.mjs';
import { variablesIn } from './verify.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const read = (...path) => readFileSync(join(...path), 'utf8');
const TERRAZZO = ['@terrazzo/cli@2.7.1', '@terrazzo/plugin-css@2.7.1'];

export const CLI = here('../../dist/cli.js');
export const BUILD = [CLI, 'build', '-f', 'tailwind', '--structure', 'detailed', '--out', 'out'];

function withImports(file) {
  return readFileSync(file, 'utf8').replace(/@import "(.*)";/g, (_, path) => withImports(join(file, '..', path)));
}

export const synapse = {
  name: 'Synapse',
  args: () => [...BUILD, '--no-cache'],
  variables: ({ root }, brand, theme) =>
    variablesIn(withImports(join(root, 'out/brands', brand, 'theme.css')), [':root', `[data-theme="${theme}"]`]),
};

export const styleDictionary = {
  name: 'Style Dictionary',
  args: () => [here('style-dictionary.mjs')],
  variables: ({ root }, brand, theme) => variablesIn(read(root, 'out', brand, `${theme}.css`), [':root']),
};

/** Terrazzo takes colours and lengths only as DTCG 2025.10 objects. */
function withObjectValues(folder) {
  const revive = (key, value) => {
    if (key !== '$value' || value.startsWith('{')) return value;
    if (value.endsWith('px')) return { value: Number.parseFloat(value), unit: 'px' };
    return { colorSpace: 'srgb', components: value.match(/\w\w/g).map((hex) => Number.parseInt(hex, 16) / 255) };
  };
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.json'))) {
    writeJson(join(folder, file), JSON.parse(read(folder, file), revive));
  }
}

export const terrazzo = {
  name: 'Terrazzo',
  args({ root, brands }) {
    // It is large, and nothing else needs it, so it is installed on first use.
    const home = here('../../node_modules/.cache/terrazzo');
    if (!existsSync(join(home, 'node_modules/@terrazzo/plugin-css'))) {
      writeJson(join(home, 'package.json'), { private: true });
      execFileSync('npm', ['install', '--no-audit', '--loglevel=error', ...TERRAZZO], {
        cwd: home,
        stdio: ['ignore', 2, 2],
      });
    }
    symlinkSync(join(home, 'node_modules'), join(root, 'node_modules'), 'junction');
    withObjectValues(join(root, 'tokens'));
    const sources = (...files) => files.map((file) => ({ $ref: `tokens/${file}.json` }));
    const contexts = Object.fromEntries(brands.map(({ name }) => [name, sources(`brands/${name}/tokens`)]));
    writeJson(join(root, 'all.resolver.json'), {
      version: '2025.10',
      sets: { shared: { sources: sources('shared/core', 'shared/semantic', 'shared/components') } },
      modifiers: {
        brand: { default: brands[0].name, contexts: { none: [], ...contexts } },
        theme: { default: 'light', contexts: { light: [], dark: sources('themes/dark') } },
      },
      resolutionOrder: ['sets/shared', 'modifiers/brand', 'modifiers/theme'].map((path) => ({ $ref: `#/${path}` })),
    });
    const inputs = brands.flatMap(({ name }) => ['light', 'dark'].map((theme) => ({ brand: name, theme })));
    const config = `import { defineConfig } from '@terrazzo/cli';
import css from '@terrazzo/plugin-css';
const permutations = ${JSON.stringify(inputs)}.map((input) => ({
  input,
  prepare: (body) => '.' + input.brand + '-' + input.theme + ' {\\n' + body + '\\n}',
}));
export default defineConfig({
  tokens: ['./all.resolver.json'],
  outDir: './out/',
  plugins: [css({ filename: 'all.css', permutations })],
});
`;
    writeFileSync(join(root, 'terrazzo.config.mjs'), config);
    return [join(home, 'node_modules/@terrazzo/cli/bin/cli.js'), 'build', '--config', 'terrazzo.config.mjs'];
  },
  variables: ({ root }, brand, theme) => variablesIn(read(root, 'out/all.css'), [`.${brand}-${theme}`]),
};
