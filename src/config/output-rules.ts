import { didYouMean } from '../diagnostics/wording.js';
import { isValidRule } from '../values/selector.js';
import { TOKEN_TYPES } from '../values/token-type.js';
import { typeNamed } from '../values/type-names.js';
import type { Config } from './config.js';
import { isEngine, isProcessor, type UserTransform } from './extensions.js';
import {
  either,
  type Fault,
  faultsOf,
  fields,
  flag,
  listOf,
  matching,
  nameOf,
  oneOf,
  type Rule,
  recordOf,
  string,
  text,
} from './rules.js';

const prefix = matching(
  /^(?:[a-z][\w-]*)?$/,
  'the start of a class name',
  'Begin with a lower-case letter, and use letters, digits, "-" and "_", as in "ui-". Write "" for none.',
);

const variantSelector = string('a selector or a condition', (value) =>
  isValidRule(value.trim()) && !value.includes('</')
    ? undefined
    : 'Write one such as "&:hover, &:focus", ".group:hover &" or "@media (pointer: coarse)".',
);

const variantTable = recordOf(variantSelector, 'an object from variant names to selectors');

const customVariants: Rule = {
  ...variantTable,
  inspect: (table: object, pointer) => [
    ...Object.keys(table)
      .filter((name) => name.trim() && !/^[a-z\d](?:[\w-]*[a-zA-Z\d])?$/.test(name))
      .map((name): Fault => {
        const hint = 'Begin with a lower-case letter or a digit, end with a letter or a digit, and join words by "-".';
        return {
          pointer: [...pointer, name],
          part: 'key',
          message: `${nameOf([...pointer, name])} is not a name that Tailwind can give a variant.`,
          hint,
        };
      }),
    ...faultsOf(variantTable, table, pointer),
  ],
};

const kind = string('a kind of token', (value) =>
  typeNamed(value) ? undefined : `${didYouMean(value, TOKEN_TYPES)}The kinds are ${TOKEN_TYPES.join(', ')}.`,
);

const callable: Rule = { expected: 'a function', fits: (value) => typeof value === 'function' };

const TRANSFORM: Record<keyof UserTransform, Rule> = {
  name: text('a name'),
  type: oneOf(['name', 'value', 'attribute']),
  transitive: flag,
  filter: callable,
  transform: callable,
};

const transformFields = fields<UserTransform>(TRANSFORM, {
  matcher: 'Since Style Dictionary 4 it is called "filter".',
  transformer: 'Since Style Dictionary 4 it is called "transform".',
});

const transform: Rule = {
  expected: 'an object with name, type and transform',
  fits: transformFields.fits,
  inspect: (value: UserTransform, pointer) => [
    ...faultsOf(transformFields, value, pointer),
    ...(['name', 'type', 'transform'] as const)
      .filter((key) => value[key] === undefined)
      .map((key): Fault => {
        const hint = `Give it "${key}": ${TRANSFORM[key].expected}.`;
        return { pointer, part: 'value', message: `${nameOf(pointer)} has no "${key}".`, hint };
      }),
  ],
};

const processor: Rule = {
  expected: 'an object with canProcess and process methods, such as new MyProcessor()',
  fits: isProcessor,
};

/** The keys that shape classes and stylesheets, and those that take the user's code. */
export const OUTPUT_RULES = {
  componentHandling: fields<Config['componentHandling'] & {}>({ enabled: flag, prefix, generateUtilities: flag }),
  utilityGeneration: fields<Config['utilityGeneration'] & {}>({ enabled: flag, prefix }),
  customVariants,
  tokenTypeMapping: recordOf(kind, 'an object from type names to kinds'),
  outputOptions: fields<Config['outputOptions'] & {}>({ showComments: flag, formatCSS: flag, groupByLayer: flag }),
  includeImport: flag,
  rootPropertyName: matching(
    /^[^\s.{}](?:[^.{}]*[^\s.{}])?$/,
    'one key',
    'Write the key of a default value, such as "base".',
  ),
  transforms: listOf(transform, 'a list of Style Dictionary transforms'),
  processors: either(
    listOf(processor, 'a list of processors'),
    { expected: 'a TokenProcessingEngine', fits: isEngine },
    recordOf(processor, 'an object from names to processors'),
  ),
};
