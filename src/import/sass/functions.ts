import type { Color, Hsl, Rgb } from 'culori';
import { culori } from '../../libraries.js';
import { formatColor, parseColor } from '../../values/color.js';
import { fromQuantity, literal, operate, quantityOf, Unworkable, unquoted, type Value } from './value.js';

export interface Call {
  args: Value[];
  /** Sass's keyword arguments, without `$`. */
  named: Map<string, Value>;
  isLess: boolean;
}

/** Undefined leaves the call to CSS, which has a function of the same name. */
type Builtin = (call: Call) => Value | undefined;

const clamp = (value: number): number => Math.min(1, Math.max(0, value));

function argument({ args }: Call, index: number): Value {
  const value = args[index];
  if (!value) throw new Unworkable('a function lacks an argument');
  return value;
}

function colorOf({ css }: Value): Color {
  const color = parseColor(css);
  if (!color) throw new Unworkable(`${css} is not a colour that can be worked out`);
  return color;
}

function fromColor(color: Color): Value {
  return literal(formatColor(culori().clampRgb(culori().rgb(color)), 'hex'));
}

/** A share from 0 to 1. `scale` is what a bare number is out of. */
function share(value: Value, scale: number): number {
  const quantity = quantityOf(value);
  return quantity.value / (quantity.unit === '%' ? 100 : scale);
}

type Channel = 'h' | 's' | 'l' | 'alpha';

function changed(value: Value, changes: [Channel, (old: number) => number][]): Value {
  const color: Hsl = { alpha: 1, ...culori().hsl(colorOf(value)) };
  for (const [channel, change] of changes) {
    const next = change(color[channel] ?? 0);
    color[channel] = channel === 'h' ? next : clamp(next);
  }
  return fromColor(color);
}

function amountOf(channel: Channel, value: Value, isLess: boolean): number {
  return channel === 'h' ? quantityOf(value).value : share(value, channel === 'alpha' && !isLess ? 1 : 100);
}

function shift(channel: Channel, sign: number): Builtin {
  return (call) => {
    if (call.args.length === 1 && channel === 's') return undefined;
    if (call.args.length > 2) throw new Unworkable('a relative change of colour is not worked out');
    const amount = sign * amountOf(channel, argument(call, 1), call.isLess);
    return changed(argument(call, 0), [[channel, (old) => old + amount]]);
  };
}

const CHANNELS = new Map<string, Channel>(
  Object.entries({ hue: 'h', saturation: 's', lightness: 'l', alpha: 'alpha' } as const),
);

function byKeywords(change: (old: number, amount: number) => number): Builtin {
  return (call) =>
    changed(
      argument(call, 0),
      [...call.named].map(([name, value]) => {
        const channel = CHANNELS.get(name);
        if (!channel) throw new Unworkable(`a change of $${name} is not worked out`);
        return [channel, (old) => change(old, amountOf(channel, value, false))];
      }),
    );
}

/** Both languages weigh the colours by their opacity too. */
function mix(first: Value, second: Value, weight: Value | undefined): Value {
  const [a, b] = [first, second].map((each) => ({ alpha: 1, ...culori().rgb(colorOf(each)) })) as [
    Required<Rgb>,
    Required<Rgb>,
  ];
  const p = weight ? share(weight, 100) : 0.5;
  const [w, gap] = [p * 2 - 1, a.alpha - b.alpha];
  const own = ((w * gap === -1 ? w : (w + gap) / (1 + w * gap)) + 1) / 2;
  const at = (channel: 'r' | 'g' | 'b'): number => a[channel] * own + b[channel] * (1 - own);
  return fromColor({ mode: 'rgb', r: at('r'), g: at('g'), b: at('b'), alpha: a.alpha * p + b.alpha * (1 - p) });
}

function withAlpha(color: Value, alpha: number): Value {
  const channels = culori().rgb(colorOf(color));
  const [r, g, b] = [channels.r, channels.g, channels.b].map((each) => Math.round(each * 255));
  return literal(`rgba(${r}, ${g}, ${b}, ${clamp(alpha)})`);
}

const rgba: Builtin = ({ args: [color, alpha, ...rest] }) =>
  color && alpha && rest.length === 0 && parseColor(color.css) ? withAlpha(color, share(alpha, 1)) : undefined;

function rounding(round: (value: number) => number): Builtin {
  return (call) => {
    const { value, unit } = quantityOf(argument(call, 0));
    const scale = call.isLess && call.args[1] ? 10 ** quantityOf(call.args[1]).value : 1;
    return fromQuantity({ value: round(value * scale) / scale, unit });
  };
}

function mapOf(value: Value): Map<string, Value> {
  if (!value.map && value.css !== '') throw new Unworkable(`${value.css} is not a map`);
  return value.map ?? new Map();
}

const TABLE: Record<string, Builtin> = {
  lighten: shift('l', 1),
  darken: shift('l', -1),
  saturate: shift('s', 1),
  desaturate: shift('s', -1),
  'adjust-hue spin': shift('h', 1),
  'opacify fade-in fadein': shift('alpha', 1),
  'transparentize fade-out fadeout': shift('alpha', -1),
  'adjust-color color-adjust': byKeywords((old, amount) => old + amount),
  'change-color color-change': byKeywords((_, amount) => amount),
  'scale-color color-scale': byKeywords((old, amount) => old + (amount > 0 ? 1 - old : old) * amount),
  'mix color.mix': (call) => mix(argument(call, 0), argument(call, 1), call.args[2] ?? call.named.get('weight')),
  'tint tint-color': (call) => mix(literal('#fff'), argument(call, 0), call.args[1]),
  'shade shade-color': (call) => mix(literal('#000'), argument(call, 0), call.args[1]),
  fade: (call) => withAlpha(argument(call, 0), share(argument(call, 1), 100)),
  'rgb rgba': rgba,
  'math-div': (call) => operate('/', argument(call, 0), argument(call, 1)),
  'percentage math-percentage': (call) => fromQuantity({ value: quantityOf(argument(call, 0)).value * 100, unit: '%' }),
  'round math-round': rounding(Math.round),
  'ceil math-ceil': rounding(Math.ceil),
  'floor math-floor': rounding(Math.floor),
  'abs math-abs': rounding(Math.abs),
  unit: (call) =>
    call.isLess ? fromQuantity({ ...quantityOf(argument(call, 0)), unit: call.args[1]?.css ?? '' }) : undefined,
  'unquote string-unquote e': (call) => literal(unquoted(argument(call, 0).css)),
  'inspect meta-inspect': (call) => argument(call, 0),
  'map-get': (call) =>
    call.args.slice(1).reduce((map, key) => mapOf(map).get(unquoted(key.css)) ?? literal('null'), argument(call, 0)),
  'map-merge': (call) => ({ ...literal(''), map: new Map(call.args.flatMap((each) => [...mapOf(each)])) }),
  'nth list-nth': (call) => {
    const index = quantityOf(argument(call, 1)).value;
    return (argument(call, 0).items ?? [argument(call, 0)]).at(index > 0 ? index - 1 : index);
  },
};

const BUILTINS = new Map(
  Object.entries(TABLE).flatMap(([names, run]) => names.split(' ').map((name) => [name, run] as const)),
);

const CSS_FUNCTION =
  /^(?:var|env|calc|min|max|clamp|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|.*-gradient|cubic-bezier|steps|linear|repeat|minmax|fit-content|(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|perspective|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|attr|image-set|polygon|inset|circle|ellipse)$/i;

export function callFunction(name: string, call: Call): Value {
  const result = (BUILTINS.get(name) ?? BUILTINS.get(name.replace('.', '-')))?.(call);
  if (result) return result;
  const isOnColor = /^(?:grayscale|invert|opacity|contrast)$/.test(name) && parseColor(call.args[0]?.css ?? '');
  if (!CSS_FUNCTION.test(name) || isOnColor || call.named.size > 0)
    throw new Unworkable(`${name}() cannot be worked out`);
  const write = (form: 'css' | 'live'): string => `${name}(${call.args.map((each) => each[form]).join(', ')})`;
  return { css: write('css'), live: write('live') };
}
