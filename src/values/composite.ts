/** Fields are CSS text, references already written as `var()`. */
export interface ShadowLayer {
  inset: boolean;
  offsetX: string;
  offsetY: string;
  blur: string;
  spread: string;
  color: string;
}

export interface TransitionItem {
  properties: string[];
  duration: string;
  timingFunction: string;
  delay?: string;
}

export interface GradientStop {
  color: string;
  position?: string;
}

export type StyleNode =
  | { kind: 'declaration'; property: string; value: string; important?: boolean }
  | { kind: 'rule'; selector: string; nodes: StyleNode[] };

/** A string in a list is a whole item, such as a reference to another shadow. */
export type Composite =
  | { kind: 'shadow'; layers: (ShadowLayer | string)[] }
  | { kind: 'border'; width: string; style: string; color: string }
  | { kind: 'transition'; items: (TransitionItem | string)[] }
  | { kind: 'gradient'; shape: string; direction?: string; stops: GradientStop[] }
  /** `whole` stands for the shorthand where the style is another token's. */
  | { kind: 'typography'; parts: Record<string, string>; whole?: string }
  /** The body of a class, or of keyframes, which have a name. */
  | { kind: 'block'; nodes: StyleNode[]; name?: string };

export type CssValue = string | Composite;

function words(...items: (string | false | undefined)[]): string {
  return items.filter(Boolean).join(' ');
}

function shadowLayer(layer: ShadowLayer | string): string {
  if (typeof layer === 'string') return layer;
  // Without a spread the value also suits `text-shadow` and `drop-shadow()`.
  const spread = !/^0[a-z]*$/.test(layer.spread) && layer.spread;
  return words(layer.inset && 'inset', layer.offsetX, layer.offsetY, layer.blur, spread, layer.color);
}

function transitionItem(item: TransitionItem | string): string {
  if (typeof item === 'string') return item;
  const timing = words(item.duration, item.timingFunction, item.delay);
  // Each property in the list needs the timing for itself.
  return item.properties.map((property) => `${property} ${timing}`).join(', ') || timing;
}

/** The `font` shorthand, which is invalid without a size and a family. */
function font(properties: Record<string, string>): string {
  const { 'font-size': size = '1em', 'line-height': lineHeight, 'font-family': family = 'sans-serif' } = properties;
  return words(
    properties['font-style'],
    properties['font-weight'],
    lineHeight ? `${size}/${lineHeight}` : size,
    family,
  );
}

function styleNode(node: StyleNode): string {
  if (node.kind === 'rule') return `${node.selector} { ${node.nodes.map(styleNode).join(' ')} }`;
  return `${node.property}: ${node.value}${node.important ? ' !important' : ''};`;
}

export function toCss(value: CssValue): string {
  if (typeof value === 'string') return value;
  switch (value.kind) {
    case 'shadow':
      return value.layers.map(shadowLayer).join(', ') || 'none';
    case 'border':
      return words(value.width, value.style, value.color);
    case 'transition':
      return value.items.map(transitionItem).join(', ') || 'none';
    case 'gradient': {
      const stops = value.stops.map(({ color, position }) => words(color, position));
      const all = [value.direction, ...stops, stops.length === 1 && stops[0]];
      return `${value.shape}-gradient(${all.filter(Boolean).join(', ')})`;
    }
    case 'typography':
      return value.whole ?? font(value.parts);
    case 'block':
      return value.name ?? value.nodes.map(styleNode).join(' ');
  }
}

const NOT_VALUES = new Set(['kind', 'name', 'shape', 'property', 'properties', 'selector']);

/** A copy of a value with `convert` applied to each piece of CSS in it. */
export function mapCss<T>(value: T, convert: (css: string, field?: string) => string, field?: string): T {
  if (typeof value === 'string') return convert(value, field) as T;
  if (Array.isArray(value)) return value.map((item) => mapCss(item, convert)) as T;
  if (typeof value !== 'object' || value === null) return value;
  const mapped = Object.entries(value).map(([key, item]) => [
    key,
    NOT_VALUES.has(key) ? item : mapCss(item, convert, key),
  ]);
  return Object.fromEntries(mapped) as T;
}
