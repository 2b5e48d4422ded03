// Seeded projects: 40% core literals, 30% semantic aliases (a third with a dark value) and 30% component aliases.
// Each brand overrides 2% of the tokens.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const GROUP_SIZE = 25;

/** A linear congruential generator, giving whole numbers below a bound. */
function randomFrom(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function writeJson(file, data) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(data, null, 2));
}

export function treeOf(tokens) {
  const tree = {};
  for (const { id, type, value } of tokens) {
    const keys = id.split('.');
    let group = tree;
    for (const key of keys.slice(0, -1)) group = group[key] ??= {};
    group[keys.at(-1)] = { $type: type, $value: value };
  }
  return tree;
}

export function generateProject(root, brandCount, tokenCount) {
  const random = randomFrom(brandCount * 100_003 + tokenCount);
  const literal = (type) =>
    type === 'color'
      ? `#${random(2 ** 24)
          .toString(16)
          .padStart(6, '0')}`
      : `${1 + random(400)}px`;
  const aliasTo = (targets) => (type) => `{${targets[type][random(targets[type].length)].id}}`;
  const byType = (tokens) => ({
    color: tokens.filter(({ type }) => type === 'color'),
    dimension: tokens.filter(({ type }) => type !== 'color'),
  });
  const tier = (name, share, draw) =>
    Array.from({ length: Math.round(tokenCount * share) }, (_, i) => {
      const type = i % 4 === 3 ? 'dimension' : 'color';
      const group = `${name}${Math.floor(i / GROUP_SIZE)}`;
      return {
        id: `${type === 'color' ? 'color' : 'space'}.${group}.t${i % GROUP_SIZE}`,
        type,
        value: draw(type),
        draw,
      };
    });
  const redrawn = (token) => ({ ...token, value: token.draw(token.type) });

  const core = tier('base', 0.4, literal);
  const semantic = tier('role', 0.3, aliasTo(byType(core)));
  const components = tier('part', 0.3, aliasTo(byType(semantic)));
  const dark = semantic.filter((_, i) => i % 3 === 0).map(redrawn);
  const shared = [...core, ...semantic, ...components];
  const brands = Array.from({ length: brandCount }, (_, i) => {
    const chosen = new Set();
    while (chosen.size < Math.round(tokenCount * 0.02)) chosen.add(shared[random(shared.length)]);
    return { name: `brand-${String(i).padStart(3, '0')}`, overrides: [...chosen].map(redrawn) };
  });

  const files = {
    'shared/core.json': core,
    'shared/semantic.json': semantic,
    'shared/components.json': components,
    'themes/dark.json': dark,
  };
  for (const { name, overrides } of brands) files[`brands/${name}/tokens.json`] = overrides;
  for (const [file, tokens] of Object.entries(files)) writeJson(join(root, 'tokens', file), treeOf(tokens));
  return { root, shared, dark, brands };
}
