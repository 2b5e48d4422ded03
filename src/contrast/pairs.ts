import type { Brand } from '../model/model.js';
import type { Token } from '../model/token.js';
import type { CssValue, StyleNode } from '../values/composite.js';
import { naturalKey } from '../values/key-name.js';

export interface TokenPair {
  foreground: Token;
  background: Token;
}

/** The names of the colours that a colour of this name is meant to stand on, likeliest first. */
function groundsOf(name: string): string[] {
  const [, before, ground] = /^(|.*?-)on-(.+)$/.exec(name) ?? [];
  if (before !== undefined) {
    const group = before.replace(/(?<![^-])(?:text|fg|foreground|content)-$/, '');
    return [
      before + ground,
      ...(group === before ? [] : ['', 'bg-', 'background-', 'surface-'].map((word) => group + word + ground)),
    ];
  }
  if (name.endsWith('-color') && !/-(?:background|border)-color$/.test(name))
    return [name.replace(/color$/, 'background-color')];
  if (!/(?:^|-)foreground$/.test(name)) return [];
  return [name.replace(/-?foreground$/, ''), name.replace(/foreground$/, 'background')];
}

/** The pairs that a brand's names imply: `x` with `on-x` or `x-foreground`. */
export function namedPairs({ tokens }: Brand): TokenPair[] {
  const colors = tokens.filter(({ type, deprecated }) => type === 'color' && !deprecated);
  const foregrounds = colors.filter(({ name }) => /(?:^|-)on-|foreground$|-color$/.test(name));
  if (foregrounds.length === 0) return [];
  // Without its tier and `color`, a name also finds its partner in another tier.
  const shortName = ({ path }: Token): string => naturalKey('color', path)?.name ?? '';
  const byName = new Map(colors.map((token) => [token.name, token]));
  const byShortName = new Map(colors.map((token) => [shortName(token), token]));
  return foregrounds.flatMap((foreground) => {
    const candidates = [
      ...groundsOf(foreground.name).map((name) => byName.get(name)),
      ...groundsOf(shortName(foreground)).map((name) => byShortName.get(name)),
    ];
    const background = candidates.find((each) => each !== undefined && each !== foreground);
    return background ? { foreground, background } : [];
  });
}

/** The text and background colours of a class, or of one of its states. */
export interface RulePair {
  /** Empty for the class itself. */
  selector: string;
  foreground: string;
  background: string;
}

/** WCAG asks no contrast of a control that is switched off. */
function isDisabled(selector: string): boolean {
  return /disabled/.test(selector.replace(/:not\([^)]*\)/g, ''));
}

function pairsIn(nodes: StyleNode[], outer: Partial<RulePair>): RulePair[] {
  const last = (property: RegExp): string | undefined =>
    nodes.flatMap((node) => (node.kind === 'declaration' && property.test(node.property) ? node.value : [])).at(-1);
  const [color, ground] = [last(/^color$/), last(/^background(?:-color)?$/)];
  const {
    selector = '',
    foreground,
    background,
  } = { ...outer, foreground: color ?? outer.foreground, background: ground ?? outer.background };
  const own = foreground && background && (color || ground) ? [{ selector, foreground, background }] : [];
  const inner = nodes.flatMap((node) => {
    if (node.kind !== 'rule' || isDisabled(node.selector)) return [];
    // A child or a pseudo-element with only a background of its own is mostly decoration, with no text.
    const isSameElement =
      node.selector.startsWith('@') ||
      !/[\s>+~]|::|:(?:before|after)/.test(node.selector.replace(/\([^)]*\)|,\s*/g, ''));
    return pairsIn(node.nodes, {
      selector: `${selector} ${node.selector}`.trim(),
      foreground: isSameElement ? foreground : undefined,
      background,
    });
  });
  return [...own, ...inner];
}

export function rulePairs(value: CssValue | undefined): RulePair[] {
  return typeof value === 'object' && value.kind === 'block' ? pairsIn(value.nodes, {}) : [];
}
