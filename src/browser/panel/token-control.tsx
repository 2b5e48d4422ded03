import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { valueIn } from '../../preview/catalog/states.js';
import type { CatalogToken } from '../../preview/catalog/types.js';
import { amountOf } from '../../values/bounds.js';
import type { Draft } from './draft.js';
import { type Field, savedValue, slotIn } from './fields.js';
import { Icon } from './icon.js';
import { ValueInput } from './inputs.js';
import { Picker } from './picker.js';
import { type EditStore, useEdits } from './store.js';

export interface TokenControlProps {
  store: EditStore;
  /** A brand that the store has loaded. */
  brand: string;
  /** The states that are shown, such as `['dark', 'density=compact']`. */
  states: readonly string[];
  token: CatalogToken;
  /** Shown above the inputs. The token's path by default. */
  label?: string;
}

type FieldProps = Omit<TokenControlProps, 'token'> & { draft: Draft; field: Field };

/** The value in the terms of its author where that is plain CSS, so that `1.5rem` is not shown as `24px`. */
function shownValue(draft: Draft, field: Field, states: readonly string[]): string {
  const { written = '', live = '' } = savedValue(field, states);
  const isPlain = field.control.kind === 'color' ? CSS.supports('color', written) : amountOf(written)?.unit;
  return draft.edited(field, states) ?? (isPlain ? written : draft.fields.asReferences(live));
}

function scopeNote(field: Field, states: readonly string[]): string | undefined {
  const { theme } = slotIn(field, states);
  const others = states.filter((state) => state !== 'default');
  if (theme !== 'default' || others.length === 0) return undefined;
  return `It has no value of its own in ${others.join(' or ')}, so this changes its default.`;
}

function FieldControl({ store, brand, states, draft, field, label }: FieldProps): JSX.Element {
  const [fault, setFault] = useState<string>();
  const [isPicking, setIsPicking] = useState(false);
  const [resets, setResets] = useState(0);
  const link = useRef<HTMLButtonElement>(null);
  const { id, variable, control } = field;
  const { theme } = slotIn(field, states);
  const isEdited = draft.edited(field, states) !== undefined;
  const value = shownValue(draft, field, states);
  const resolved = draft.resolved(field, states) ?? '';
  const target = draft.fields.targetOf(value);
  const set = (text: string): void => setFault(store.set(brand, states, field, text));
  const closePicker = (): void => {
    setIsPicking(false);
    link.current?.focus();
  };
  const reset = (): void => {
    store.reset([{ brand, theme, variable, value }]);
    setFault(undefined);
    setResets(resets + 1);
    link.current?.focus();
  };
  const note = isEdited && [scopeNote(field, states), control.note].filter(Boolean).join(' ');

  return (
    <div class="sy-field" data-variable={variable} data-edited={isEdited || undefined}>
      <div class="sy-line">
        <span class="sy-name" title={[id, field.token.description].filter(Boolean).join('\n')}>
          {label}
        </span>
        {theme !== 'default' && <span class="sy-tag">{theme}</span>}
        {(isEdited || fault) && (
          <button type="button" class="sy-quiet" aria-label={`Reset ${id}`} title="Reset" onClick={reset}>
            <Icon name="reset" />
          </button>
        )}
        {control.locked ? (
          <span class="sy-quiet sy-end">
            <Icon name="lock" />
            Locked
          </span>
        ) : (
          <button
            type="button"
            class="sy-quiet sy-end"
            ref={link}
            aria-label={`Point ${id} at a token`}
            title={target ? `Points at ${target.id}` : 'Point at a token'}
            aria-expanded={isPicking}
            onClick={() => setIsPicking(!isPicking)}
          >
            <Icon name="link" />
            {target && <span>{target.id}</span>}
          </button>
        )}
      </div>
      <fieldset class="sy-line" disabled={control.locked} key={resets}>
        <ValueInput
          label={id}
          control={control}
          value={target && control.kind !== 'text' ? resolved : value}
          resolved={resolved}
          remSize={draft.editing.remSize}
          isInvalid={fault !== undefined}
          onValue={set}
        />
      </fieldset>
      {isPicking && (
        <Picker
          draft={draft}
          field={field}
          states={states}
          onClose={closePicker}
          onPick={(picked) => {
            set(`{${picked.id}}`);
            closePicker();
          }}
        />
      )}
      {fault && (
        <p class="sy-fault" role="alert">
          {fault}
        </p>
      )}
      {note && <p class="sy-note">{note}</p>}
    </div>
  );
}

/** The inputs of one token. Nothing, for a token that has no control or is hidden. */
export function TokenControl({ token, label = token.id, ...props }: TokenControlProps): JSX.Element | null {
  const { store, brand, states } = props;
  useEdits(store);
  const draft = store.draft(brand);
  const field = draft?.fields.byVariable.get(token.variable ?? '');
  if (!draft || !field || field.control.hidden) return null;
  const control = (each: Field, name: string): JSX.Element => (
    <FieldControl {...props} key={[brand, ...states, each.id].join()} draft={draft} field={each} label={name} />
  );
  const { parts } = field.control;
  if (!parts) return control(field, label);
  const alias = valueIn(token.values, states)?.chain?.at(-1);
  return (
    <div class="sy-parts">
      <span class="sy-name">{label}</span>
      {alias ? (
        <p class="sy-note">This text style is {alias}. Edit that one.</p>
      ) : (
        parts.map(({ property }) =>
          control(draft.fields.byVariable.get(`${field.variable}--${property}`) as Field, property),
        )
      )}
    </div>
  );
}
