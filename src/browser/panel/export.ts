import { obtain, unique } from '../../collections.js';
import type { Edit } from './draft.js';
import { liveCss } from './live-css.js';
import type { EditStore } from './store.js';

type Tree = Map<string, Tree | string>;

function plain(tree: Tree): object {
  return Object.fromEntries([...tree].map(([key, value]) => [key, typeof value === 'string' ? value : plain(value)]));
}

function branch(tree: Tree, path: string[]): Tree {
  return path.reduce((node, key) => obtain(node, key, () => new Map()) as Tree, tree);
}

/** DTCG tokens, below their brand and theme. */
export function exportJson(store: EditStore, edits: readonly Edit[]): string {
  const root: Tree = new Map();
  for (const { brand, theme, variable, value } of edits) {
    const field = store.draft(brand)?.fields.byVariable.get(variable);
    const node = branch(root, [brand, theme, ...(field?.token.id.split('.') ?? [variable])]);
    if (field?.part) branch(node, ['$value']).set(field.id.slice(field.token.id.length + 1), value);
    else node.set('$value', value);
  }
  return `${JSON.stringify(plain(root), null, 2)}\n`;
}

export function exportCss(store: EditStore, edits: readonly Edit[]): string {
  return unique(edits.map(({ brand }) => brand))
    .flatMap((brand) => {
      const draft = store.draft(brand);
      return draft ? `/* Load this after the CSS of ${brand.replaceAll('*/', '* /')}. */\n${liveCss(draft)}` : [];
    })
    .join('\n');
}
