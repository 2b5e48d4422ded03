import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import type { ColorModifier } from '../values/convert/color-modifier.js';
import type { Json, JsonObject, Pointer } from '../values/json.js';
import type { Tier } from '../values/tier.js';
import type { TokenType } from '../values/token-type.js';

export type { ColorModifier };

/** What reading gives. Dialects end here: nothing that uses these types knows where a token came from. */
export interface TokenSource {
  /** Lowest first. A later layer overrides an earlier one. */
  layers: Layer[];
  /** The brands that were asked for. `default` where the project has none. */
  brands: string[];
  /** Every brand of the project, asked for or not. */
  allBrands: string[];
  axes: Axis[];
  /** Whether references must follow the hierarchy. Not so where a resolver or `$themes` gives the order. */
  hasHierarchy: boolean;
  diagnostics: Diagnostic[];
}

export interface Layer {
  /** Where one id comes twice, the later wins. Reading has already reported real conflicts. */
  definitions: Definition[];
  /** The brand that it belongs to. Without one it is in every brand. */
  brand?: string;
  /** The run-time state in which it applies. Without one it always does. */
  when?: Condition;
}

export interface Condition {
  axis: string;
  context: string;
}

/** Something that an app switches at run time: theme, density, contrast. */
export interface Axis {
  name: string;
  /** The default is among them. */
  contexts: Context[];
  default: string;
  /**
   * Stacking contexts each change their own tokens and leave the rest as the enclosing element has them, so
   * `compact` inside `dark` is both; the default resets them all. The root has the unconditional layers only.
   * Otherwise one context holds at a time, and the default's layers also hold at the root.
   */
  stacks: boolean;
}

export interface Context {
  name: string;
  /** Each one selects an element that has this context. Already checked to be safe and valid. */
  selectors: string[];
  /** A media query, without `@media`, under which the root has this context. */
  media?: string;
  /** Set where only these brands have the context. */
  brands?: string[];
}

export interface SourceFile {
  /** Relative to the project root, with forward slashes. */
  path: string;
  /** Where a key or its value stands, else its nearest ancestor. May parse again, so call it only for a fault. */
  locate(pointer: Pointer, part: 'key' | 'value'): Location;
}

/** One value that one file gives one token. Never changed once made, so that builds can share it. */
export interface Definition {
  /** The path joined by dots, as references name it. */
  id: string;
  /** Without a final `_`, `$root` or `DEFAULT`. */
  path: string[];
  /** As written, except that every kind of reference is `{a.b}`, or `{a.b.components.0}` for part of a value. */
  value: Json;
  /** Its own declared type. Unset if it has none, or one that Synapse does not know. */
  type?: TokenType;
  groupType?: TokenType;
  /** What its surroundings suggest for a bare number or a plain string. A `scope` beats the path; a `fileRole` does not. */
  scope?: TokenType;
  fileRole?: TokenType;
  /** The type's name as written, its own or its group's. */
  typeName?: string;
  modifier?: ColorModifier;
  description?: string;
  deprecated?: boolean | string;
  extensions?: JsonObject;
  private?: boolean;
  /** The theme key that it asks for, without `--`, or `false` for none. */
  key?: string | false;
  /** Its variable without `--`, or its `@keyframes` name, where the path cannot spell that. */
  name?: string;
  /** Its value is CSS already: only its references are replaced. */
  verbatim?: boolean;
  /** Its classes hold its value, so that a `var()` in it is read on the element. */
  inline?: boolean;
  /** From a set that is only there to be referred to: a variable, but no utility. */
  sourceOnly?: boolean;
  /** The entry behind `{a.b.dark}`. It can be referred to, and is otherwise not a token. */
  pinned?: boolean;
  /** Unset where the file's path names no tier. */
  tier?: Tier;
  file: SourceFile;
  /** The token's node in the file, and its value. They are the same for shorthand. */
  pointer: Pointer;
  valuePointer: Pointer;
}
