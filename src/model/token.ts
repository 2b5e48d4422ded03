import { groupBy, unique } from '../collections.js';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import type { Condition, Definition } from '../read/source.js';
import type { CssValue } from '../values/composite.js';
import type { Evaluated } from '../values/convert/conversion.js';
import { keyframesName } from '../values/key-name.js';
import { kebabCase } from '../values/names.js';
import type { Tier } from '../values/tier.js';
import type { TokenType } from '../values/token-type.js';
import type { Decision } from './decision.js';
import { type Choose, joinSwitches, type Switch, type Switches } from './switches.js';

/** A definition in its layer. */
export interface Variant {
  definition: Definition;
  /** The layer's place among all layers. */
  order: number;
  brand?: string;
  when?: Condition;
}

/** What a reference names: a token, or with `rest` a part of its value. */
export interface Target {
  token: Token;
  rest?: string[];
}

export interface Link {
  path: string;
  variant: Variant;
  target?: Target;
}

/** How references stand in a value: as `var()`, all put in, or put in except for colours. */
export type Mode = 'live' | 'resolved' | 'flat';

/** `text` is the value in a form that can be compared. The transforms add `transformed`. */
export type Value = Evaluated & { text: string; transformed?: CssValue };

/** Describing a fault can be slow, and one in the shared tokens may be mended by every brand, so it is put off. */
export type Fault = (ids: () => Iterable<string>) => Diagnostic;

/** A token as one brand has it. Brands share the object wherever they change neither it nor what it depends on. */
export interface Token {
  id: string;
  path: string[];
  /** Its variable, without `--`. */
  name: string;
  tier: Tier;
  type: TokenType;
  description?: string;
  deprecated?: boolean | string;
  /** It has no variable: its value is put in where it is used. */
  private: boolean;
  /** The entry behind a reference such as `{a.b.dark}`. */
  pinned: boolean;
  /** Every definition of it, lowest layer first. */
  variants: Variant[];
  /** Those that no later one replaces. */
  active: Variant[];
  /** For each axis that overrides it, its switch and the contexts that make a difference. */
  questions?: Map<string, { on: Switch; among: string[] }>;
  /** The references in its active variants. */
  links: Link[];
  /** Every switch that changes what its variable computes to, through references too. */
  switches: readonly Switch[];
  /** Looks a reference up as this token sees it. */
  find(path: string): Target | undefined;
  /** Filled in on demand: read it with `valuesOf`. Undefined where it has no value. */
  values: Record<Mode, Decision<Value | undefined> | undefined>;
  faults: Fault[];
  /** The shared token whose CSS is the same as this one's. */
  twin: Token | undefined;
  /** What the processors have made of it. Every brand asks for these, and a field is far quicker than a map. */
  output: unknown;
  claim: unknown;
  /** The length of the long values that have been worked out, added up over all tokens of the build. */
  expansion: { length: number };
}

const NO_SWITCHES: readonly Switch[] = [];

function activeOf(variants: Variant[]): Variant[] {
  if (variants.length === 1) return variants;
  const rest = variants.slice(
    Math.max(
      0,
      variants.findLastIndex(({ when }) => !when),
    ),
  );
  const last = new Map(
    rest.map((variant) => [variant.when && `${variant.when.axis}\n${variant.when.context}`, variant]),
  );
  const kept = new Set(last.values());
  return rest.filter((variant) => kept.has(variant));
}

function questionsOf(active: Variant[], switches: Switches): Token['questions'] {
  if (!active.at(-1)?.when) return undefined;
  const byAxis = groupBy(
    active.flatMap(({ when }) => when ?? []),
    ({ axis }) => axis,
  );
  return new Map(
    [...byAxis].map(([name, conditions]) => {
      const overriding = unique(conditions.map(({ context }) => context));
      const on = switches.get(name, overriding);
      // An exclusive axis is in its default context when it is in no other.
      const asksAll = !on.axis.stacks && overriding.includes(on.axis.default);
      const among = asksAll
        ? on.contexts.map((context) => context.name).filter((each) => each !== on.axis.default)
        : overriding;
      return [name, { on, among }];
    }),
  );
}

/** A token from its definitions. Its links, type and values come later, once all tokens exist. */
export function createToken(
  variants: Variant[],
  name: string,
  switches: Switches,
  find: Token['find'],
  expansion: Token['expansion'],
): Token {
  const { id, path, tier = 'shared' } = (variants[0] as Variant).definition;
  const active = activeOf(variants);
  const questions = questionsOf(active, switches);
  const pinned = variants.every(({ definition }) => definition.pinned);
  const described =
    variants.findLast(({ definition, when }) => definition.description && !when) ??
    variants.find(({ definition }) => definition.description);
  return {
    id,
    path,
    name,
    tier,
    type: 'string',
    description: described?.definition.description,
    deprecated: variants.findLast(({ definition }) => definition.deprecated !== undefined)?.definition.deprecated,
    private: pinned || variants.some(({ definition }) => definition.private),
    pinned,
    variants,
    active,
    questions,
    links: [],
    switches: questions
      ? [...questions.values()].reduce((all, { on }) => joinSwitches(all, [on]), NO_SWITCHES)
      : NO_SWITCHES,
    find,
    values: { live: undefined, resolved: undefined, flat: undefined },
    faults: [],
    twin: undefined,
    output: undefined,
    claim: undefined,
    expansion,
  };
}

/** The variant that gives a token its value in a state. */
export function variantIn({ active, questions }: Token, choose: Choose): Variant | undefined {
  return active.findLast(({ when }) => {
    const question = when && questions?.get(when.axis);
    if (!question) return true;
    const { on, among } = question;
    return (choose(on, among) ?? (on.axis.stacks ? undefined : on.axis.default)) === when.context;
  });
}

/** The variant that a message about the token as a whole points at. */
export function mainVariant({ active }: Token): Variant {
  return active[0] as Variant;
}

/** The name of a token's `@keyframes` rule. */
export function keyframesOf({ variants, path }: Token): string {
  return variants[0]?.definition.name ?? keyframesName(path);
}

export function locationOf({ definition }: Variant, part: 'key' | 'value' = 'key'): Location {
  return definition.file.locate(part === 'key' ? definition.pointer : definition.valuePointer, part);
}

/** The name to use in messages. A pinned entry repeats a theme's value, and so its faults. */
export function labelOf({ id, pinned }: Token): string {
  return pinned ? id.slice(0, id.lastIndexOf('.')) : id;
}

/** The theme whose value a pinned entry repeats. The copy of a base value has a key that starts with `$`. */
function pinnedTheme({ pinned, path }: Token): string | undefined {
  const key = path.at(-1) as string;
  return pinned && !key.startsWith('$') ? kebabCase(key) : undefined;
}

/** The parts of a diagnostic that say which token it is about, and where. */
export function about(
  token: Token,
  variant: Variant = mainVariant(token),
  part: 'key' | 'value' = 'key',
): Pick<Diagnostic, 'token' | 'location' | 'themes'> {
  const theme = variant.when?.context ?? pinnedTheme(token);
  return { token: labelOf(token), location: locationOf(variant, part), ...(theme && { themes: [theme] }) };
}
