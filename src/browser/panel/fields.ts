import { append } from '../../collections.js';
import { valueIn } from '../../preview/catalog/states.js';
import type { BrandCatalog, CatalogToken, CatalogValue } from '../../preview/catalog/types.js';
import type { Control, Part, Slot } from '../../preview/controls/types.js';
import { aliasOf, replaceReferences } from '../../values/references.js';

/** One variable that can be edited: a token, or a part of a text style. */
export interface Field {
  id: string;
  variable: string;
  token: CatalogToken;
  control: Control;
  part?: Part;
}

const VARIABLE = /var\(\s*(--[^\s,()]+)\s*\)/g;
const EVERYWHERE: Slot[] = [{ states: [], theme: 'default', flags: [] }];

export function slotsOf({ control }: Field): Slot[] {
  return control.slots ?? EVERYWHERE;
}

export function slotIn(field: Field, states: readonly string[]): Slot {
  return slotsOf(field).findLast((slot) => slot.states.every((state) => states.includes(state))) as Slot;
}

export function variablesIn(css: string): string[] {
  return [...css.matchAll(VARIABLE)].map((match) => match[1] as string);
}

export function replaceVariables(css: string, replace: (variable: string) => string | undefined): string {
  return css.replace(VARIABLE, (whole, variable: string) => replace(variable) ?? whole);
}

/** A field as the files have it. */
export function savedValue(
  field: Field,
  states: readonly string[],
): Partial<Pick<CatalogValue, 'written' | 'css' | 'live'>> {
  const { token, part } = field;
  const value = valueIn(token.values, states);
  if (!part) return { written: value?.written, css: value?.css, live: value?.live ?? value?.css };
  const live = part.live[slotsOf(field).indexOf(slotIn(field, states))] ?? undefined;
  return { live, css: value?.parts?.find(([property]) => property === part.property)?.[1] };
}

function fieldsOf(token: CatalogToken): Field[] {
  const { id, variable, control } = token;
  if (!variable || !control) return [];
  const { slots, locked, hidden, note } = control;
  const parts = (control.parts ?? []).map((part) => ({
    id: `${id}.${part.property.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())}`,
    variable: `${variable}--${part.property}`,
    token,
    control: { ...part.input, slots, locked, hidden, note },
    part,
  }));
  return [{ id, variable, token, control }, ...parts];
}

/** A brand's fields, by variable and by path. */
export class Fields {
  readonly all: Field[];
  readonly byVariable: Map<string, Field>;
  readonly byId: Map<string, Field>;
  private users: Map<string, Field[]> | undefined;

  constructor(readonly brand: BrandCatalog) {
    this.all = brand.tokens.flatMap(fieldsOf);
    this.byVariable = new Map(this.all.map((field) => [field.variable, field]));
    this.byId = new Map(this.all.map((field) => [field.id, field]));
  }

  /** A value with each `{a.b}` as a `var()`. */
  asCss(value: string): string {
    return replaceReferences(value, (path) => {
      const target = this.byId.get(path);
      return target ? `var(${target.variable})` : `{${path}}`;
    });
  }

  asReferences(css: string): string {
    return replaceVariables(css, (variable) => {
      const target = this.byVariable.get(variable);
      return target && `{${target.id}}`;
    });
  }

  /** The field that a value is only a reference to. */
  targetOf(value: string): Field | undefined {
    return this.byId.get(aliasOf(this.asReferences(value)) ?? '');
  }

  /** The fields whose variables read these, however indirectly. */
  dependentsOf(fields: Iterable<Field>): Set<Field> {
    this.users ??= this.findUsers();
    const found = new Set(fields);
    for (const { variable } of found) for (const user of this.users.get(variable) ?? []) found.add(user);
    return found;
  }

  private findUsers(): Map<string, Field[]> {
    const users = new Map<string, Field[]>();
    for (const field of this.all) {
      const texts = field.part?.live ?? field.token.values.map(({ live }) => live);
      for (const variable of new Set(variablesIn(texts.join()))) append(users, variable, field);
    }
    return users;
  }
}
