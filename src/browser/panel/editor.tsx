import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { EditBar } from './edit-bar.js';
import type { EditStore } from './store.js';
import { TokenList } from './token-list.js';
import type { Project } from './use-project.js';

interface ChoiceProps {
  label: string;
  value: string;
  options: [value: string, name: string][];
  onChoose(value: string): void;
}

function Choice({ label, value, options, onChoose }: ChoiceProps): JSX.Element {
  return (
    <label>
      <span class="sy-muted">{label}</span>
      <select aria-label={label} value={value} onChange={({ currentTarget }) => onChoose(currentTarget.value)}>
        {options.map(([each, name]) => (
          <option key={each} value={each}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

function Faults({ catalog }: Pick<Project, 'catalog'>): JSX.Element | null {
  const first = catalog?.diagnostics.find(({ severity }) => severity === 'error') ?? catalog?.diagnostics[0];
  if (!first || catalog?.ok) return null;
  const place = first.location ? `${first.location.file}:${first.location.line}: ` : '';
  return (
    <p class="sy-shared" role="alert">
      The tokens do not build. {place}
      {first.message}
    </p>
  );
}

/** The open panel, below its title. */
export function Editor({ store, project }: { store: EditStore; project: Project }): JSX.Element {
  const { catalog, fault, brand = '', page, chooseBrand } = project;
  const [query, setQuery] = useState('');
  // Fixed when it is turned on, so that a control does not vanish as its value passes the saved one.
  const [only, setOnly] = useState<Set<string>>();
  const [chosen, setChosen] = useState(new Map<string, string>());
  useEffect(() => setChosen(new Map()), [page]);
  useEffect(() => setOnly(undefined), [brand]);
  const draft = store.draft(brand);
  const axes = draft?.fields.brand.axes ?? [];
  const stateOn = (axis: string): string => chosen.get(axis) ?? page?.states.get(axis) ?? 'default';
  const states = axes.map(({ name }) => stateOn(name));
  const brands = catalog?.brands.map(({ name }): [string, string] => [name, name]) ?? [];
  const isElsewhere = [...chosen].some(([axis, state]) => state !== page?.states.get(axis));

  return (
    <>
      {fault && (
        <p class="sy-shared" role="alert">
          {fault}
        </p>
      )}
      <Faults catalog={catalog} />
      {draft && (
        <div class="sy-tools">
          <div class="sy-choices">
            {brands.length > 1 && <Choice label="Brand" value={brand} options={brands} onChoose={chooseBrand} />}
            {axes.map(({ name, contexts }) => (
              <Choice
                key={name}
                label={name.charAt(0).toUpperCase() + name.slice(1)}
                value={stateOn(name)}
                options={[
                  ...new Map([
                    ['default', 'default'],
                    ...contexts.map((each): [string, string] => [each.state, each.name]),
                  ]),
                ]}
                onChoose={(state) => setChosen(new Map(chosen).set(name, state))}
              />
            ))}
          </div>
          {page?.brand === undefined && <p class="sy-note">The page's brand could not be told. Choose it here.</p>}
          {isElsewhere && <p class="sy-note">The page is in another theme. Edits show wherever this one is used.</p>}
          <div class="sy-line">
            <input
              type="search"
              aria-label="Search tokens"
              placeholder="Search tokens"
              spellcheck={false}
              value={query}
              onInput={({ currentTarget }) => setQuery(currentTarget.value)}
            />
            <button
              type="button"
              class="sy-button"
              aria-pressed={only !== undefined}
              onClick={() => setOnly(only ? undefined : new Set(draft.edits.map(({ variable }) => variable)))}
            >
              Edited
            </button>
          </div>
        </div>
      )}
      {draft && <TokenList store={store} draft={draft} states={states} query={query} only={only} />}
      {draft && <EditBar store={store} brand={brand} />}
      {!draft && !fault && catalog?.ok !== false && (
        <p class="sy-empty" role="status">
          Loading tokens…
        </p>
      )}
    </>
  );
}
