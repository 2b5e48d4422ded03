import type { Editing } from '../../preview/controls/types.js';
import { amountIn, amountOf, boundsFault, describeBounds } from '../../values/bounds.js';
import { referencesIn } from '../../values/references.js';
import { escapeRisk } from '../../values/syntax.js';
import { rankOf } from '../../values/tier.js';
import { hexOf, srgbOf } from './color.js';
import { type Field, type Fields, replaceVariables, savedValue, slotIn, slotsOf, variablesIn } from './fields.js';

export interface Edit {
  brand: string;
  /** The state whose definition of the token is edited. */
  theme: string;
  variable: string;
  /** CSS, with references as `{a.b}`. */
  value: string;
}

const WIDE_KEYWORD = /^(?:inherit|initial|unset|revert(?:-layer)?)$/i;

/** A brand with some edits laid over it. It never changes, so it can remember what it has worked out. */
export class Draft {
  private readonly values: Map<string, string>;
  private readonly known = new Map<string, string | undefined>();

  constructor(
    readonly fields: Fields,
    readonly edits: readonly Edit[],
  ) {
    this.values = new Map(edits.map(({ theme, variable, value }) => [`${theme}\n${variable}`, value]));
  }

  get editing(): Editing {
    return this.fields.brand.editing;
  }

  edited(field: Field, states: readonly string[]): string | undefined {
    return this.values.get(`${slotIn(field, states).theme}\n${field.variable}`);
  }

  /** What a field's variable is declared as. */
  live(field: Field, states: readonly string[]): string | undefined {
    const value = this.edited(field, states);
    if (value === undefined) return savedValue(field, states).live;
    // `bg-black/dim` mixes colours, which takes only a percentage.
    const isShare = field.token.type === 'opacity' && amountOf(value)?.unit === '';
    return isShare ? `${Number((Number(value) * 100).toFixed(4))}%` : this.fields.asCss(value);
  }

  /** A field's value with every reference put in. */
  resolved(field: Field, states: readonly string[]): string | undefined {
    if (this.edits.length === 0) return savedValue(field, states).css;
    const key = `${states.join()}\n${field.variable}`;
    if (!this.known.has(key)) {
      // A loop that a change to the files has closed ends at this.
      this.known.set(key, undefined);
      const live = this.live(field, states);
      this.known.set(key, live && this.resolve(live, states));
    }
    return this.known.get(key);
  }

  resolve(value: string, states: readonly string[]): string {
    return replaceVariables(this.fields.asCss(value), (variable) => {
      const target = this.fields.byVariable.get(variable);
      return target && this.resolved(target, states);
    });
  }

  /** Why a field cannot have a value, if it cannot. */
  objection(field: Field, states: readonly string[], value: string): string | undefined {
    const { property, bounds, locked, kind } = field.control;
    if (locked) return 'This token is locked.';
    if (value === '') return 'Give a value.';
    const css = this.fields.asCss(value);
    const [unknown] = referencesIn(css);
    if (unknown !== undefined) return `There is no token ${unknown}.`;
    const targets = variablesIn(css).flatMap((variable) => this.fields.byVariable.get(variable) ?? []);
    const higher = targets.find((target) => !this.mayRefer(field, target));
    if (higher) return `A ${field.token.tier} token may not refer to the ${higher.token.tier} token ${higher.id}.`;
    if (this.reaches(targets, field)) return 'That would make the token depend on itself.';
    const resolved = this.resolve(value, states);
    if (escapeRisk(css) || WIDE_KEYWORD.test(css) || !CSS.supports(property ?? '--any', resolved))
      return `That is not a valid ${kind === 'color' ? 'colour' : 'CSS value for this token'}.`;
    if (bounds && boundsFault(resolved, bounds, this.editing.remSize)) return `It must be ${describeBounds(bounds)}.`;
    return undefined;
  }

  mayRefer(field: Field, target: Field): boolean {
    return !this.editing.hierarchy || rankOf(target.token.tier) <= rankOf(field.token.tier);
  }

  /** Whether the files have this value, however they spell it. */
  isSaved(field: Field, states: readonly string[], value: string): boolean {
    const { written, live = '' } = savedValue(field, states);
    if (value === written || this.fields.asCss(value) === live) return true;
    return [live, written ?? ''].some((saved) => this.isSameLiteral(field, value, saved));
  }

  private isSameLiteral({ control }: Field, a: string, b: string): boolean {
    const [one, other] = [amountOf(a), amountOf(b)];
    if (one && other) return amountIn(other.unit, one, this.editing.remSize) === other.value;
    const plain = (text: string): string => {
      // Clipping would make two wide colours one.
      const color = control.kind === 'color' && /^(?:#|rgb|hsl|[a-z]+$)/i.test(text) && srgbOf(text);
      return color
        ? hexOf(color)
        : text
            .replace(/\b0px/g, '0')
            .replace(/\s*([,/])\s*/g, '$1')
            .replace(/["']/g, '');
    };
    return plain(a) === plain(b);
  }

  private reaches(from: Field[], goal: Field): boolean {
    const seen = new Set(from);
    for (const field of seen) {
      const texts = slotsOf(field).map(({ states }) => this.live(field, states));
      for (const variable of variablesIn(texts.join())) {
        const target = this.fields.byVariable.get(variable);
        if (target) seen.add(target);
      }
    }
    return seen.has(goal);
  }
}
