import type { Annotated } from '../../diagnostics/github.js';
import type { ClassName } from '../class-name.js';

export interface Finding extends Annotated {
  code: 'prohibited-class' | 'misspelt-class' | 'deprecated-token' | 'brand-only-class' | 'unused-token';
  /** As it is written. */
  className?: string;
  /** A class to write in its place. */
  suggestion?: string;
}

/** Judges a class, wherever it stands. */
export type Rule = (name: ClassName) => Finding | undefined;
