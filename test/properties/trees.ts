import fc from 'fast-check';

export const RUNS = { seed: 20261221, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };

const WORDS = `color brand primary space radius font size weight family text shadow duration easing opacity zIndex
  breakpoint container typography component utilities keyframes semantic core md none full 0.5 2xl base`.split(/\s+/);
const ODD_KEYS = [
  '_',
  'dark',
  'compact',
  'light',
  'DEFAULT',
  '$root',
  'value',
  'type',
  '__proto__',
  'constructor',
  'é ü',
  '日本',
  '*/',
  '1/2',
  '-1',
  '--x',
  'a b',
  '🙂',
  '"',
];
const TYPES = `color dimension number duration fontFamily fontWeight typography shadow border strokeStyle gradient
  cubicBezier transition animation keyframes component utility string boolean opacity lineHeight aspect unheardOf`.split(
  /\s+/,
);
const FRAGMENTS = [
  ...'#06c red 1px 0 .5 2rem 50% 150ms ease-in auto none inset solid Bold serif x var(--x) var(x) theme(x) url(a.png) rgba( calc( var( url( theme( --alpha('.split(
    ' ',
  ),
  ...'( ) [ ] { } " \' \\ ; : , ! /* */ // * / + - @ & < > % # é'.split(' '),
  ' ',
  ' ',
  ' ',
  '\n',
  '</style>',
  '!important',
  '{color.brand}',
  '{space.md}',
  '{a}',
  '{b}',
];

export const text = fc
  .array(fc.constantFrom(...FRAGMENTS), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(''));

const color = fc.constantFrom('#06c', '#11223380', 'oklch(0.6 0.1 200)', 'rgb(1 2 3 / 50%)', 'transparent');
const length = fc.constantFrom('0px', '1px', '1.5rem', '24px', '50%');
const shadow = fc.record({ color, offsetX: length, offsetY: length, blur: fc.constant('2px') });

/** Values whose type shows on their face, so that every dialect can hold them. */
export const plainValue = fc.oneof(
  color,
  length,
  fc.integer({ min: 0, max: 900 }),
  fc.constantFrom('150ms', 'Demo Sans, serif', 'cubic-bezier(0, 0, 1, 1)', '0 1px 2px #0003'),
);

const part = fc.oneof(text, plainValue);
const keyOfBlock = fc.oneof(
  fc.constantFrom(
    'color',
    'padding',
    'content',
    'fontFamily',
    '--x',
    'transition',
    'from',
    '50%',
    '&:hover',
    '@media print',
  ),
  text,
);
const block = fc.dictionary(keyOfBlock, fc.oneof(part, fc.dictionary(keyOfBlock, part, { maxKeys: 2 })), {
  maxKeys: 2,
});
const composite = fc.dictionary(
  fc.constantFrom(
    ...'color width style offsetX offsetY fontFamily fontSize fontWeight lineHeight textCase duration property name value unit position stops angle'.split(
      ' ',
    ),
  ),
  part,
  { minKeys: 1, maxKeys: 3 },
);
const anyValue = fc.oneof(
  { weight: 4, arbitrary: plainValue },
  { weight: 4, arbitrary: text },
  shadow,
  block,
  composite,
  fc.array(fc.oneof(part, composite), { maxLength: 3 }),
  fc.boolean(),
  fc.double(),
);

const type = fc.option(fc.constantFrom(...TYPES), { nil: undefined });
const description = fc.option(text, { nil: undefined });

/** One token in any dialect, right or wrong. */
export const anyToken = fc.oneof(
  anyValue,
  fc.record({ $value: anyValue, $type: type, $description: description }),
  fc.record({ value: anyValue, type, comment: description }),
);

export const plainPath = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 });
export const anyPath = fc.array(fc.constantFrom(...WORDS, ...ODD_KEYS), { minLength: 1, maxLength: 3 });

/** Puts each node at its path, unless an earlier one is in the way. */
export function treeOf(entries: [string[], unknown][]) {
  const root = Object.create(null);
  const groups = new Set([root]);
  for (const [path, node] of entries) {
    let group = root;
    for (const key of path.slice(0, -1)) {
      if (!groups.has(group)) break;
      if (!(key in group)) {
        group[key] = Object.create(null);
        groups.add(group[key]);
      }
      group = group[key];
    }
    if (groups.has(group)) group[path.at(-1) as string] ??= node;
  }
  return root;
}
