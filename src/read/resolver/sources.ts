import { obtain, unique } from '../../collections.js';
import { count, show } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import { childOf, entriesOf, isObject, type Json, type Pointer } from '../../values/json.js';
import { stemOf } from '../files/find.js';
import type { Placer } from '../placement.js';
import type { Tree } from '../tree/tree.js';
import { walkTokens } from '../tree/walk.js';
import { child, fault, field, identityOf, type Node, type Reading } from './nodes.js';
import { follow, tooDeep } from './references.js';

const SOURCE_HINT = 'A source is tokens, or a reference such as { "$ref": "colors.json" }.';

function replaced(data: Json | undefined, [key, ...rest]: Pointer, value: Json): Json {
  if (key === undefined) return value;
  return { ...(data as object), [key]: replaced(childOf(data, key), rest, value) };
}

/** What a chain of references ends in, by where that stands or else by its shape. */
export function kindOf(chain: readonly Node[]): 'set' | 'modifier' | undefined {
  for (const { pointer, document } of chain) {
    if (pointer.length !== 2 || childOf(document.data, 'resolutionOrder') === undefined) continue;
    if (pointer[0] === 'sets') return 'set';
    if (pointer[0] === 'modifiers') return 'modifier';
  }
  if (Array.isArray(field(chain, 'sources').value)) return 'set';
  const contexts = entriesOf(field(chain, 'contexts').value);
  return contexts.length > 0 && contexts.every(([, sources]) => Array.isArray(sources)) ? 'modifier' : undefined;
}

/** Turns the sources of sets and contexts into trees. Each is read once, however often it is used. */
export class Sources {
  private readonly lists = new Map<string, Tree[]>();
  private readonly trees = new Map<string, Tree>();
  private readonly open = new Set<string>();
  private uses = 0;

  constructor(
    private readonly reading: Reading,
    private readonly placer: Placer,
    private readonly isBrand: (name: string) => boolean,
  ) {}

  ofSet(chain: readonly Node[]): Tree[] {
    const sources = field(chain, 'sources');
    if (sources.value !== undefined) return this.ofList(sources, chain[0]);
    const hint = 'List them, as in "sources": [{ "$ref": "colors.json" }].';
    return fault(this.reading, chain.at(-1) as Node, 'A set needs "sources"', hint) ?? [];
  }

  /** `from` is the reference that led here. One source without a list around it is plain enough. */
  ofList(list: Node, from = list): Tree[] {
    const id = identityOf(list);
    if (this.open.has(id))
      return fault(this.reading, from, 'A set includes itself in a cycle', 'Remove one of the links.') ?? [];
    if (this.open.size >= LIMITS.nesting) return tooDeep(this.reading, from) ?? [];
    const trees = obtain(this.lists, id, () => {
      this.open.add(id);
      const items = Array.isArray(list.value) ? list.value.map((_, i) => child(list, i)) : [list];
      const all = items.flatMap((item) => this.ofSource(item));
      this.open.delete(id);
      // Only the last use of a source counts, so sets that repeat each other do not multiply.
      return unique(all.reverse()).reverse();
    });
    return this.counted(trees, from);
  }

  private counted(trees: Tree[], at: Node): Tree[] {
    if (this.uses > LIMITS.resolverSources) return [];
    this.uses += trees.length;
    if (this.uses <= LIMITS.resolverSources) return trees;
    const message = `The resolver uses more than ${count(LIMITS.resolverSources, 'source')}`;
    return fault(this.reading, at, message, 'Gather its tokens into fewer files.', 'limit') ?? [];
  }

  private ofSource(item: Node): Tree[] {
    const chain = follow(this.reading, item);
    if (!chain) return [];
    const target = chain.at(-1) as Node;
    if (Array.isArray(target.value)) return this.ofList(target, item);
    if (!isObject(target.value))
      return fault(this.reading, item, `${show(target.value)} is not a source of tokens`, SOURCE_HINT) ?? [];
    const kind = kindOf(chain);
    if (kind === 'modifier') {
      const hint = 'List the modifier in "resolutionOrder".';
      return fault(this.reading, item, 'A modifier cannot be the source of a set or a context', hint) ?? [];
    }
    return kind === 'set' ? this.ofSet(chain) : this.ofTokens(chain);
  }

  /** The target's tokens, and then those beside each `$ref`, which replace its groups of the same name whole. */
  private ofTokens(chain: readonly Node[]): Tree[] {
    const keysIn = ({ value }: Node): [string, Json][] => entriesOf(value).filter(([key]) => key !== '$ref');
    const holders = chain.filter((node) => keysIn(node).length > 0).reverse();
    const [only] = holders;
    if (only && holders.length === 1 && only === chain.at(-1))
      return [obtain(this.trees, identityOf(only), () => this.walk(only, only.document.data))];
    const owners = new Map(holders.flatMap((node) => keysIn(node).map(([key, value]) => [key, { node, value }])));
    return holders.map((holder) => {
      const own = [...owners].filter(([key, { node }]) => node === holder || /^\$(?:type|deprecated)$/.test(key));
      const tokens = Object.fromEntries(own.map(([key, { value }]) => [key, value]));
      return this.walk(holder, replaced(holder.document.data, holder.pointer, tokens));
    });
  }

  private walk({ found, document, pointer }: Node, data: Json | undefined): Tree {
    const all = [...found.name.split('/').slice(0, -1), stemOf(found.name)];
    const segments = all.filter((segment, i) => all[i - 1] !== 'brands' && !this.isBrand(segment));
    return walkTokens({ data, file: document.file }, this.placer.place(found.name, segments), pointer);
  }
}
