import { textKeyword } from '../../values/font.js';
import { childOf, entriesOf, type Json, type JsonObject } from '../../values/json.js';
import { formatQuantity, parseQuantity } from '../../values/quantity.js';
import { aliasOf } from '../../values/references.js';
import { functionName, quote, splitTopLevel } from '../../values/syntax.js';

/** The value at the end of a chain of aliases. */
export type Resolve = (value: Json) => Json;

type Translation = (value: Json, resolve: Resolve) => JsonObject;

const RENAMED = {
  horizontalPadding: 'paddingInline',
  verticalPadding: 'paddingBlock',
  itemSpacing: 'gap',
  counterAxisSpacing: 'rowGap',
  borderRadiusTopLeft: 'borderTopLeftRadius',
  borderRadiusTopRight: 'borderTopRightRadius',
  borderRadiusBottomRight: 'borderBottomRightRadius',
  borderRadiusBottomLeft: 'borderBottomLeftRadius',
  borderWidthTop: 'borderTopWidth',
  borderWidthRight: 'borderRightWidth',
  borderWidthBottom: 'borderBottomWidth',
  borderWidthLeft: 'borderLeftWidth',
  fontFamilies: 'fontFamily',
  fontSizes: 'fontSize',
  fontWeights: 'fontWeight',
  lineHeights: 'lineHeight',
  paragraphSpacing: 'marginBlockEnd',
  paragraphIndent: 'textIndent',
};

const VISIBILITY = new Map([
  ['true', 'visible'],
  ['false', 'hidden'],
]);

/** The address of a picture as CSS takes it. */
export function asUrl(value: Json): Json {
  if (typeof value !== 'string' || /^$|^none$/.test(value.trim()) || functionName(value.trim())) return value;
  return value.includes('{') && !value.startsWith('data:') ? value : `url(${quote(value.trim())})`;
}

export function asKeyword(value: Json): Json {
  return typeof value === 'string' ? textKeyword(value) : value;
}

/** Not every browser takes a percentage for letter spacing. */
function asShareOfText(value: Json): Json {
  const quantity = typeof value === 'string' ? parseQuantity(value) : undefined;
  return quantity?.unit === '%' ? formatQuantity({ value: quantity.value / 100, unit: 'em' }) : value;
}

function isOneValue(value: Json): boolean {
  return typeof value !== 'string' || /[*/+]| - /.test(value) || splitTopLevel(value, ' ').length === 1;
}

function withUnit(value: Json, resolve: Resolve, unit: string): string {
  const isBare = /^-?[\d.]+$/.test(String(resolve(value)));
  return isBare && (unit !== 'px' || aliasOf(value) === undefined) ? `${value}${unit}` : String(value);
}

/** Properties that only Tokens Studio has. */
const OWN = new Map<string, Translation>([
  ...Object.entries(RENAMED).map(([name, css]): [string, Translation] => [name, (value) => ({ [css]: value })]),
  ['sizing', (value) => ({ width: value, height: value })],
  ['dimension', (value) => ({ width: value, height: value })],
  ['spacing', (value, resolve) => ({ padding: value, ...(isOneValue(resolve(value)) && { gap: value }) })],
  ['asset', (value) => ({ backgroundImage: asUrl(value) })],
  ['backgroundBlur', (value, resolve) => ({ backdropFilter: `blur(${withUnit(value, resolve, 'px')})` })],
  // Figma turns anticlockwise.
  ['rotation', (value, resolve) => ({ rotate: `calc(${withUnit(value, resolve, 'deg')} * -1)` })],
  [
    'textCase',
    (value, resolve) => ({
      [/small-caps$/.test(String(asKeyword(resolve(value)))) ? 'fontVariantCaps' : 'textTransform']: asKeyword(value),
    }),
  ],
]);

/** Properties that CSS has too, with another meaning or other words. */
const SHARED = new Map<string, Translation>([
  ['fill', (value) => ({ background: value })],
  ['letterSpacing', (value) => ({ letterSpacing: asShareOfText(value) })],
  ['textDecoration', (value) => ({ textDecoration: asKeyword(value) })],
  [
    'border',
    (value, resolve) => ({ [/^(?:#\w+|\w+\(.*\))$/.test(String(resolve(value))) ? 'borderColor' : 'border']: value }),
  ],
  ['visibility', (value, resolve) => ({ visibility: VISIBILITY.get(String(resolve(value))) ?? value })],
]);

/** Shorthands come first, as they would otherwise undo what the properties before them set. */
const SHORTHANDS = ['fill', 'typography', 'border', 'spacing', 'sizing', 'dimension', 'borderRadius', 'borderWidth'];

function propertiesOf(value: Json): [string, Json][] {
  if (!Array.isArray(value)) return entriesOf(value);
  return value.map((item) => [String(childOf(item, 'property')), childOf(item, 'value') ?? '']);
}

export function hasStudioProperty(composition: Json): boolean {
  return propertiesOf(composition).some(([name]) => OWN.has(name));
}

/** A composition with CSS's names for its properties. */
export function translateComposition(composition: Json, resolve: Resolve): Json {
  const properties = propertiesOf(composition);
  if (!properties.some(([name]) => OWN.has(name) || SHARED.has(name))) return composition;
  const isLonghand = ([name]: [string, Json]): number => Number(!SHORTHANDS.includes(name));
  const translated = properties
    .filter(([, value]) => value !== '')
    .sort((a, b) => isLonghand(a) - isLonghand(b))
    .flatMap(([name, value]): [string, Json][] => {
      const translate = OWN.get(name) ?? SHARED.get(name);
      return translate ? entriesOf(translate(value, resolve)) : [[name, value]];
    });
  return Object.fromEntries(translated);
}
