import { either, faultsOf, fields, flag, oneOf, type Rule, recordOf, text } from './rules.js';
import { type NestingOptions, sectionsByNamespace, type TypesOptions } from './typed-options.js';

const DEEPEST_OVERRIDE = 64;

/** The names are listed only for a config that uses them, so that no other build pays for it. */
function bySection(rule: Rule, ...more: string[]): Rule {
  return {
    ...fields({}),
    inspect(value: object, pointer) {
      const names = [...more, ...sectionsByNamespace().values(), 'keyframes'];
      return faultsOf(fields(Object.fromEntries(names.map((name) => [name, rule]))), value, pointer);
    },
  };
}

const nesting = fields<NestingOptions>({
  maxDepth: {
    expected: 'a whole number, 0 or more',
    fits: (value) => value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && (value as number) >= 0),
  },
  flattenMode: oneOf(['camelcase', 'literal']),
  consecutiveDashes: oneOf(['literal', 'nest', 'camelcase', 'exclude']),
});

const cssValue = either(text('a CSS value'), { expected: 'a number', fits: Number.isFinite });

/** The depth is bounded because a script's object may contain itself. */
function overrides(depth: number): Rule {
  const expected = 'an object from paths to values';
  const inner = (): Rule => (depth < DEEPEST_OVERRIDE ? either(cssValue, overrides(depth + 1)) : cssValue);
  return {
    ...recordOf(cssValue, expected),
    inspect: (value: object, pointer) => faultsOf(recordOf(inner(), expected), value, pointer),
  };
}

export const TYPES_RULES: Record<keyof TypesOptions, Rule> = {
  includeDefaults: either(flag, bySection(flag)),
  nesting: bySection(nesting, 'default'),
  overrides: recordOf(overrides(0), 'an object from themes to overrides'),
  generateRuntime: flag,
};

export const TYPES = fields<TypesOptions>(TYPES_RULES, { typesOnly: 'Write "generateRuntime": false.' });
