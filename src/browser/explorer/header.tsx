import type { JSX } from 'preact';
import type { Catalog } from '../../preview/catalog/types.js';
import { type ChangeView, contextOn, type View } from './view.js';

interface ChoiceProps {
  label: string;
  options: readonly string[];
  value: string | undefined;
  onChoose(value: string): void;
}

function Select({ label, options, value, onChoose }: ChoiceProps): JSX.Element {
  return (
    <select aria-label={label} value={value} onChange={({ currentTarget }) => onChoose(currentTarget.value)}>
      {options.map((option) => (
        <option key={option} value={option}>
          {option}
        </option>
      ))}
    </select>
  );
}

/** A few short options stand in a row, and more go into a list. */
function Choice(props: ChoiceProps): JSX.Element {
  const { label, options, value, onChoose } = props;
  const caption = <span class="caption">{label}</span>;
  if (options.length > 4 || options.join('').length > 30) {
    return (
      <div class="choice">
        {caption}
        <Select {...props} />
      </div>
    );
  }
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {caption}
      <div class="segments">
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={label} checked={option === value} onChange={() => onChoose(option)} />
            {option}
          </label>
        ))}
      </div>
    </div>
  );
}

interface Props {
  catalog: Catalog | undefined;
  /** With the brands that are really on show. */
  view: View;
  change: ChangeView;
}

function othersOf({ catalog, view }: Props): string[] {
  return (catalog?.brands ?? []).map(({ name }) => name).filter((name) => !view.brands.includes(name));
}

export function Header(props: Props & { found: number; status?: string; onEnter(): void }): JSX.Element {
  const { catalog, view, change, found, status, onEnter } = props;
  const names = catalog?.brands.map(({ name }) => name) ?? [];
  const isComparing = view.brands.length > 1;
  const compare = (): void =>
    change({ brands: isComparing ? view.brands.slice(0, 1) : [...view.brands, ...othersOf(props).slice(0, 1)] });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'ArrowDown' && event.key !== 'Enter')) return;
    event.preventDefault();
    onEnter();
  };
  return (
    <header>
      <h1>
        Design tokens
        {status && <small data-status={status}>{status}</small>}
      </h1>
      <div class="search">
        <input
          id="search"
          type="search"
          aria-label="Search tokens"
          placeholder="Search names, classes, values"
          autocomplete="off"
          spellcheck={false}
          value={view.search}
          onInput={({ currentTarget }) => change({ search: currentTarget.value })}
          onKeyDown={onKeyDown}
        />
        <output>{view.search ? `${found} found` : <kbd>/</kbd>}</output>
      </div>
      <div class="switches">
        {names.length > 1 && !isComparing && (
          <Choice
            label="Brand"
            options={names}
            value={view.brands[0]}
            onChoose={(name) => change({ brands: [name] })}
          />
        )}
        {names.length > 1 && (
          <button type="button" class="button" aria-pressed={isComparing} onClick={compare}>
            Side by side
          </button>
        )}
        {catalog?.axes.map((axis) => (
          <Choice
            key={axis.name}
            label={axis.name.replace(/^./, (first) => first.toUpperCase())}
            options={axis.contexts.map(({ name }) => name)}
            value={contextOn(axis, view)?.name}
            onChoose={(context) => change({ contexts: new Map(view.contexts).set(axis.name, context) })}
          />
        ))}
      </div>
    </header>
  );
}

/** Over each column, the choice of its brand. */
export function ColumnHeads(props: Props): JSX.Element {
  const { view, change } = props;
  const { brands } = view;
  const others = othersOf(props);
  return (
    <>
      {brands.map((brand, column) => (
        <div key={column}>
          <Select
            label={`Brand in column ${column + 1}`}
            options={[brand, ...others]}
            value={brand}
            onChoose={(name) => change({ brands: brands.with(column, name) })}
          />
          {column === brands.length - 1 && others.length > 0 && (
            <button type="button" class="quiet" onClick={() => change({ brands: [...brands, ...others.slice(0, 1)] })}>
              Add a brand
            </button>
          )}
          <button
            type="button"
            class="quiet"
            aria-label={`Remove ${brand}`}
            onClick={() => change({ brands: brands.toSpliced(column, 1) })}
          >
            ✕
          </button>
        </div>
      ))}
    </>
  );
}
