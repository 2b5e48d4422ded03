import type { LintConfig } from '../config/lint-config.js';

export type LintSettings = Required<Omit<LintConfig, 'suggestionSuffix'>> & Pick<LintConfig, 'suggestionSuffix'>;

export const PALETTE = [
  ...'red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose'.split(' '),
  ...'slate gray zinc neutral stone mauve olive mist taupe'.split(' '),
];

const SIDES = ['x', 'y', 't', 'r', 'b', 'l', 's', 'e', 'bs', 'be'];

const SPACING_UTILITIES = [
  ...['p', 'm', 'scroll-p', 'scroll-m'].flatMap((box) => [box, ...SIDES.map((side) => box + side)]),
  ...'gap gap-x gap-y space-x space-y top right bottom left start end'.split(' '),
  ...'inset inset-x inset-y inset-s inset-e inset-bs inset-be'.split(' '),
];

const COLOR_UTILITIES = [
  ...'bg text border divide outline ring ring-offset inset-ring from via to fill stroke'.split(' '),
  ...'accent caret decoration placeholder shadow inset-shadow drop-shadow text-shadow'.split(' '),
  ...SIDES.map((side) => `border-${side}`),
];

export const LINT_DEFAULTS: LintSettings = {
  prohibited: [
    ...SPACING_UTILITIES.map((utility) => `${utility}-{n}`),
    ...COLOR_UTILITIES.map((utility) => `${utility}-{color}-{shade}`),
  ],
  allowed: ['p-0', 'm-0', 'gap-0', 'p-1px'],
  ignore: ['**/*.{test,spec,stories,story}.*', '**/{__tests__,__stories__}'],
  patterns: ['src', 'components', 'lib', 'app'],
  semanticPrefixes: [],
  classAttributes: ['class', 'className'],
  classFunctions: ['cn', 'clsx', 'classNames', 'twMerge', 'cva', 'tv'],
};
