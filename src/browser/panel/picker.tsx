import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isLengthType, type TokenType } from '../../values/token-type.js';
import type { Draft } from './draft.js';
import type { Field } from './fields.js';
import { matcher } from './search.js';

interface Props {
  draft: Draft;
  field: Field;
  states: readonly string[];
  onPick(target: Field): void;
  onClose(): void;
}

const MOST_SHOWN = 60;

function fits(field: Field, target: Field): boolean {
  const [type, other] = [field.token.type as TokenType, target.token.type as TokenType];
  const isGeneral = other === 'dimension' || type === 'dimension';
  const isLength = field.part ? field.control.units?.includes('px') : isLengthType(type);
  if (isLength && isGeneral && isLengthType(other)) return true;
  return field.part ? field.control.property === target.control.property : type === other;
}

/** The tokens that a field may point at, those of the lowest tiers and files first as the catalog has them. */
function candidatesFor(draft: Draft, field: Field): Field[] {
  const dependents = draft.fields.dependentsOf([field]);
  const fitting = draft.fields.all.filter(
    (target) => !target.part && !dependents.has(target) && fits(field, target) && draft.mayRefer(field, target),
  );
  return fitting.sort((a, b) => Number(Boolean(a.token.deprecated)) - Number(Boolean(b.token.deprecated)));
}

export function Picker({ draft, field, states, onPick, onClose }: Props): JSX.Element {
  const id = useId();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const root = useRef<HTMLDivElement>(null);
  const candidates = useMemo(() => candidatesFor(draft, field), [draft.fields, field]);
  const found = useMemo(() => candidates.filter(matcher(query)), [candidates, query]);
  const shown = found.slice(0, MOST_SHOWN);
  useLayoutEffect(() => root.current?.querySelector('input')?.focus(), []);
  useLayoutEffect(() => {
    root.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  function onKeyDown(event: KeyboardEvent): void {
    const target = shown[active];
    if (event.key === 'Escape') onClose();
    else if (event.key === 'Enter' && target) onPick(target);
    else if (event.key === 'ArrowDown') setActive(Math.min(active + 1, shown.length - 1));
    else if (event.key === 'ArrowUp') setActive(Math.max(active - 1, 0));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div class="sy-picker" ref={root}>
      <input
        type="text"
        role="combobox"
        aria-label={`Token for ${field.id}`}
        aria-expanded="true"
        aria-controls={id}
        aria-activedescendant={`${id}-${active}`}
        placeholder="Find a token"
        spellcheck={false}
        value={query}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget }) => {
          setQuery(currentTarget.value);
          setActive(0);
        }}
      />
      <div role="listbox" id={id} aria-label="Tokens" tabIndex={-1}>
        {shown.map((target, i) => (
          <button
            type="button"
            role="option"
            key={target.id}
            id={`${id}-${i}`}
            tabIndex={-1}
            aria-selected={i === active}
            onClick={() => onPick(target)}
          >
            {target.control.kind === 'color' && (
              <span class="sy-swatch" style={{ '--sy-color': draft.resolved(target, states) }} />
            )}
            <span class="sy-name">{target.id}</span>
            <span class="sy-muted">{target.token.deprecated ? 'deprecated' : draft.resolved(target, states)}</span>
          </button>
        ))}
      </div>
      {found.length === 0 && <p class="sy-note">No token of this type and an allowed tier matches.</p>}
      {found.length > shown.length && <p class="sy-note">{found.length - shown.length} more. Type to narrow them.</p>}
    </div>
  );
}
