import { leavesOf, mapDecision, sameDecision } from '../../model/decision.js';
import { toCss } from '../../values/composite.js';
import { declaration } from '../../values/css-node.js';
import { parseQuantity } from '../../values/quantity.js';
import { splitTopLevel } from '../../values/syntax.js';
import type { KeyOutput, Processing, Variable } from '../output.js';
import type { Claim } from './wanted-key.js';

interface Layer {
  geometry: string;
  color: string;
}

/** The layers of a shadow as a namespace needs them, if each is plain lengths and one colour. */
function layersOf(css: string, namespace: string): Layer[] | undefined {
  const layers = splitTopLevel(css, ',').map((layer) => {
    const words = splitTopLevel(layer, ' ');
    const lengths = words.filter((word) => parseQuantity(word));
    const others = words.filter((word) => word !== 'inset' && !parseQuantity(word));
    if (lengths.length < 2 || others.length > 1) return undefined;
    const isBox = namespace === 'shadow' || namespace === 'inset-shadow';
    const inset = isBox && (namespace === 'inset-shadow' || words.includes('inset')) ? ['inset'] : [];
    return { geometry: [...inset, ...lengths.slice(0, isBox ? 4 : 3)].join(' '), color: others[0] ?? 'currentcolor' };
  });
  return layers.every((layer) => layer !== undefined) ? layers : undefined;
}

/** A whole shadow as its utility can take it. That puts it in a list with the rings, which `none` would void. */
function forUtility(css: string | undefined, namespace: string): string | undefined {
  if (css === undefined || css === 'none') return '0 0 #0000';
  const layers = namespace === 'shadow' ? undefined : layersOf(css, namespace);
  return layers?.map(({ geometry, color }) => `${geometry} ${color}`).join(', ') ?? css;
}

/**
 * Tailwind copies a shadow into its utility, and swaps the colours that it finds there for `shadow-red-500`.
 * So the lengths are literal and the colours are variables, unless the lengths differ between themes.
 */
export function shadowKey({ token, text, namespace }: Claim, { values }: Processing): Omit<KeyOutput, 'mode'> {
  const value = mapDecision(values.of(token, 'flat'), (each) => each && toCss(each));
  const shapes = mapDecision(value, (css) => (css === undefined ? undefined : layersOf(css, namespace)));
  const [first, ...others] = leavesOf(shapes);
  const outline = (layers: Layer[] | undefined): string | undefined => layers?.map(({ geometry }) => geometry).join();
  if (first && others.every((other) => outline(other) === outline(first))) {
    const variables: Variable[] = [];
    const layers = first.map(({ geometry, color }, i) => {
      const colors = mapDecision(shapes, (each) => each?.[i]?.color);
      if (!('on' in colors)) return `${geometry} ${color}`;
      variables.push({ name: `--${token.name}--color-${i + 1}`, value: colors, switches: token.switches });
      return `${geometry} var(--${token.name}--color-${i + 1})`;
    });
    return { entries: [declaration(`--${text}`, layers.join(', '))], variables };
  }
  const listed = mapDecision(value, (css) => forUtility(css, namespace));
  if (sameDecision(listed, value)) return { entries: [declaration(`--${text}`, `var(--${token.name})`)] };
  const name = `--${token.name}--layers`;
  return {
    entries: [declaration(`--${text}`, `var(${name})`)],
    variables: [{ name, value: listed, switches: token.switches }],
  };
}
