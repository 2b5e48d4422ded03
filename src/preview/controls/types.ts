// How pages edit a token. This file has no imports, so that browser code can use it.

export interface Input {
  kind: 'color' | 'slider' | 'select' | 'text';
  /** A CSS property that takes every valid value. Without one, any CSS is valid. */
  property?: string;
  /** For a slider: the units on offer. */
  units?: string[];
  /** For a slider: its usual span, in px, ms or plain numbers. Unlike bounds, it limits nothing. */
  span?: [from: number, to: number];
  /** For a select. */
  options?: [value: string, label: string][];
}

/** Where one of a token's definitions holds. */
export interface Slot {
  /** The states that lead to it. Of the slots whose states all hold, the last counts. */
  states: string[];
  /** The state under which that definition is edited. */
  theme: string;
  /** Variables that are all unset where it holds, and of which one is empty elsewhere. */
  flags: string[];
}

/** One property of a text style. */
export interface Part {
  property: string;
  input: Input;
  /** What its variable is declared as in each slot. */
  live: (string | null)[];
}

export interface Control extends Input {
  /** Set where the config names a group. */
  group?: string;
  /** Lower comes first. Set where the config gives an order. */
  order?: number;
  hidden?: true;
  locked?: true;
  bounds?: { min?: number | string; max?: number | string; step?: number };
  /** Set where themes define the token. */
  slots?: Slot[];
  parts?: Part[];
  /** What does not follow an edit until it is applied. */
  note?: string;
}

/** What editing needs to know of a brand as a whole. */
export interface Editing {
  /** The config's groups, in order. */
  groups: string[];
  remSize: number;
  /** Whether a reference to a higher tier is refused. */
  hierarchy: boolean;
  /** The rules that declare each flag of the slots. */
  flags: [name: string, css: string][];
}
