import { compareText, obtain } from '../collections.js';
import { aliasChain, resolvedCss } from '../inspect/values.js';
import { culori } from '../libraries.js';
import type { Token } from '../model/token.js';
import { cssOfClass, type DesignSystem } from '../tailwind/load.js';
import { spelling } from '../tailwind/token-use.js';
import { parseColor } from '../values/color.js';
import { parseQuantity } from '../values/quantity.js';
import { splitsOf } from './class-name.js';
import type { Design } from './design.js';

/** Coordinates between which distance is what people see: a colour in Oklab with its alpha, or a length in px. */
type Point = number[];

interface Candidate {
  name: string;
  token: Token;
  /** One of each for each brand. */
  values: string[];
  points: Point[];
}

export interface Nearest {
  utility: string;
  token: string;
  /** With the brand in which it is nearest, if brands differ. */
  value: string;
}

const TIER_ORDER = ['semantic', 'shared', 'core', 'component'];
/** Distances are rounded to this many steps a unit, so that one colour in two notations is a tie. */
const PRECISION = 200;
/** Utilities, and the words of the tokens that are meant for them. */
const ROLES: [utility: RegExp, name: RegExp][] = [
  [/^(?:text|placeholder|caret|decoration)$/, /\b(?:text|on|fg|foreground|ink|content)\b/],
  [/^(?:border|divide|outline|ring)/, /\b(?:border|line|outline|stroke|divider|ring|focus)\b/],
  [/^bg$/, /\b(?:bg|background|surface|canvas|fill)\b/],
];

/** Lower for a token that is named for this use, and higher for one that is named for another. */
function misfit(root: string, name: string): number {
  const role = ROLES.find(([, words]) => words.test(name));
  if (!role) return 1;
  return role[0].test(root) ? 0 : 2;
}

function distance(a: Point, b: Point): number {
  return Math.hypot(...a.map((coordinate, i) => coordinate - (b[i] ?? 0)));
}

/** Finds the token whose value is nearest to that of one of Tailwind's own classes. */
export class NearestTokens {
  private readonly candidates = new Map<string, Candidate[]>();
  private readonly points = new Map<string, Point | undefined>();
  private readonly found = new Map<string, Nearest[]>();

  constructor(
    private readonly design: Design,
    /** Tailwind with no theme but its own, since the project's may reset it. */
    private readonly plain: DesignSystem,
    private readonly remSize: number,
  ) {}

  to(utility: string): Nearest | undefined {
    return obtain(this.found, utility, () => this.search(utility))[0];
  }

  private search(utility: string): Nearest[] {
    const wanted = this.meaningOf(utility);
    if (!wanted) return [];
    const { root, namespace, point } = wanted;
    const ranked = obtain(this.candidates, namespace, () => this.candidatesIn(namespace))
      .map((candidate) => {
        const gaps = candidate.points.map((each) => Math.round(distance(point, each) * PRECISION));
        const gap = Math.min(...gaps);
        return { candidate, gap, brand: gaps.indexOf(gap) };
      })
      .sort((a, b) => a.gap - b.gap || this.breakTie(root, a.candidate, b.candidate));
    const best = ranked.find(({ candidate: { name, token } }) =>
      this.design.ask(`${root}-${name}`).every(({ tokens }) => tokens.some(({ id }) => id === token.id)),
    );
    if (!best) return [];
    const { name, token, values } = best.candidate;
    const where = new Set(values).size > 1 ? ` in ${this.design.brands[best.brand]?.name}` : '';
    return [{ utility: `${root}-${name}`, token: token.id, value: values[best.brand] + where }];
  }

  private breakTie(root: string, a: Candidate, b: Candidate): number {
    const isAlias = ({ token }: Candidate): number => Number(aliasChain(token).length > 1);
    return (
      TIER_ORDER.indexOf(a.token.tier) - TIER_ORDER.indexOf(b.token.tier) ||
      misfit(root, a.name) - misfit(root, b.name) ||
      isAlias(b) - isAlias(a) ||
      a.name.length - b.name.length ||
      compareText(a.name, b.name)
    );
  }

  /** The theme namespace that a class of Tailwind's reads, and the value that it gets there. */
  private meaningOf(utility: string): { root: string; namespace: string; point: Point } | undefined {
    const css = cssOfClass(this.plain, utility) ?? '';
    for (const [, key = ''] of css.matchAll(/var\(--(?!tw-)([\w-]+)/g)) {
      const point = this.pointOf(this.plain.theme.get([`--${key}`]) ?? '', key.startsWith('color-'));
      if (!point) continue;
      for (const [root, value] of splitsOf(utility)) {
        if (key.endsWith(`-${value}`)) return { root, namespace: key.slice(0, -value.length - 1), point };
        if (key === 'spacing' && Number(value) > 0)
          return { root, namespace: key, point: point.map((step) => step * Number(value)) };
      }
    }
    return undefined;
  }

  /** Those that every brand has and none deprecates. */
  private candidatesIn(namespace: string): Candidate[] {
    const { brands } = this.design;
    const known = new Map<Token, string>();
    return [...(brands[0]?.theme?.keys.values() ?? [])].flatMap((claim) => {
      if (claim.namespace !== namespace || claim.name === '') return [];
      const values = brands.map((brand) => {
        const token = brand.theme?.keys.get(claim.text)?.token;
        return token && !token.deprecated ? obtain(known, token, () => resolvedCss(brand, token) ?? '') : '';
      });
      const points = values.map((value) => this.pointOf(value, namespace === 'color'));
      if (!points.every((point) => point !== undefined)) return [];
      return [{ name: spelling(claim), token: claim.token, values, points }];
    });
  }

  private pointOf(css: string, isColor: boolean): Point | undefined {
    if (isColor) {
      return obtain(this.points, css, () => {
        const color = culori().oklab(parseColor(css));
        return color && [color.l, color.a, color.b, color.alpha ?? 1];
      });
    }
    const { value = 0, unit } = parseQuantity(css) ?? {};
    if (unit === 'rem' || unit === 'em') return [value * this.remSize];
    return unit === 'px' || unit === '' ? [value] : undefined;
  }
}
