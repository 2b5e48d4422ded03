import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { groupBy, unique } from '../../collections.js';
import type { CatalogToken } from '../../preview/catalog/types.js';
import type { Draft } from './draft.js';
import type { Field, Fields } from './fields.js';
import { Icon } from './icon.js';
import { matcher } from './search.js';
import type { EditStore } from './store.js';
import { TokenControl } from './token-control.js';

interface Props {
  store: EditStore;
  draft: Draft;
  states: readonly string[];
  query: string;
  /** Only the tokens of these variables. */
  only?: ReadonlySet<string>;
}

interface Group {
  title: string;
  tokens: CatalogToken[];
}

const PAGE = 40;
const TIERS = ['semantic', 'component', 'core', 'shared'];
const TYPE_NAMES: Record<string, string> = { color: 'colour', cubicBezier: 'easing', zIndex: 'z-index' };

function titleOf({ tier, type, control }: CatalogToken): string {
  const kind = TYPE_NAMES[type] ?? type.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const title = tier === 'shared' ? kind : `${tier} ${kind}`;
  return control?.group ?? title.charAt(0).toUpperCase() + title.slice(1);
}

/** The config's groups, then the tiers that carry meaning before the palettes, with colours first. */
function groupsOf({ all, brand }: Fields, isWanted: (field: Field) => boolean): Group[] {
  const { groups } = brand.editing;
  const tokens = unique(all.filter((field) => !field.control.hidden && isWanted(field)).map(({ token }) => token));
  const rank = ({ control, tier, type }: CatalogToken): number =>
    control?.group === undefined
      ? groups.length + TIERS.indexOf(tier) * 2 + Number(type !== 'color')
      : groups.indexOf(control.group);
  const order = ({ control }: CatalogToken): number => control?.order ?? Number.MAX_SAFE_INTEGER;
  return [
    ...groupBy(
      tokens.sort((a, b) => rank(a) - rank(b)),
      titleOf,
    ),
  ].map(([title, members]) => ({
    title,
    tokens: members.sort((a, b) => order(a) - order(b)),
  }));
}

function TokenGroup({
  title,
  tokens,
  startsOpen,
  store,
  draft,
  states,
}: Props & Group & { startsOpen: boolean }): JSX.Element {
  const [isOpen, setIsOpen] = useState(startsOpen);
  const [limit, setLimit] = useState(PAGE);
  // Under "Semantic colour", the path need not say so again.
  const labelOf = ({ id, tier, control }: CatalogToken): string =>
    control?.group === undefined && id.startsWith(`${tier}.`) ? id.slice(tier.length + 1) : id;
  return (
    <section class="sy-group">
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          <Icon name="chevron" />
          <span class="sy-name">{title}</span>
          <span class="sy-muted sy-end">{tokens.length}</span>
        </button>
      </h3>
      {isOpen && (
        <div>
          {tokens.slice(0, limit).map((token) => (
            <TokenControl
              key={token.id}
              store={store}
              brand={draft.fields.brand.name}
              states={states}
              token={token}
              label={labelOf(token)}
            />
          ))}
          {tokens.length > limit && (
            <button type="button" class="sy-button" onClick={() => setLimit(limit + PAGE)}>
              Show more ({tokens.length - limit} left)
            </button>
          )}
        </div>
      )}
    </section>
  );
}

export function TokenList(props: Props): JSX.Element {
  const { draft, query, only } = props;
  const groups = useMemo(() => {
    const matches = matcher(query);
    return groupsOf(draft.fields, (field) => matches(field) && (only?.has(field.variable) ?? true));
  }, [draft.fields, query, only]);
  const isNarrowed = query.trim() !== '' || only !== undefined;
  let earlier = 0;
  return (
    <div class="sy-list" key={`${query}\n${only !== undefined}`}>
      {groups.map((group, i) => {
        const startsOpen = isNarrowed ? earlier < PAGE : i === 0;
        earlier += group.tokens.length;
        return <TokenGroup key={group.title} {...props} {...group} startsOpen={startsOpen} />;
      })}
      {groups.length === 0 && <p class="sy-empty">{only && !query ? 'Nothing is edited.' : 'No token matches.'}</p>}
    </div>
  );
}
