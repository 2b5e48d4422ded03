import { either, type Fault, faultsOf, fields, listOf, nameOf, off, type Rule, text } from './rules.js';

export interface ContrastPair {
  /** The path of a colour token. */
  foreground: string;
  background: string;
  minimum?: number;
}

export interface ContrastConfig {
  /** The lowest ratio that passes: 4.5 by default. */
  minimum?: number;
  /** Measured besides the pairs that Synapse finds. A list of two is a foreground and its background. */
  pairs?: (ContrastPair | [foreground: string, background: string])[];
  /** Globs of tokens to leave out of the pairs that Synapse finds. */
  ignore?: string[];
}

const ratio: Rule = {
  expected: 'a ratio from 1 to 21',
  fits: (value) => typeof value === 'number' && value >= 1 && value <= 21,
};
const token = text('the path of a colour token');
const pairFields = fields<ContrastPair>({ foreground: token, background: token, minimum: ratio });

const pair = either(
  { ...listOf(token, 'a list of two tokens'), fits: (value) => Array.isArray(value) && value.length === 2 },
  {
    ...pairFields,
    inspect(value: ContrastPair, pointer): Fault[] {
      const faults = faultsOf(pairFields, value, pointer);
      if (faults.length > 0 || (value.foreground && value.background)) return faults;
      return [
        {
          pointer,
          part: 'value',
          message: `${nameOf(pointer)} needs a foreground and a background.`,
          hint: 'Name both tokens.',
        },
      ];
    },
  },
);

export const CONTRAST_RULE: Rule = either(
  fields<ContrastConfig>(
    { minimum: ratio, pairs: listOf(pair, 'a list of pairs'), ignore: listOf(text('a glob'), 'a list of globs') },
    { min: 'Did you mean "minimum"?', threshold: 'Did you mean "minimum"?', ratio: 'Did you mean "minimum"?' },
  ),
  off,
);
