import { groupBy, obtain } from '../../collections.js';
import type { CompiledBrand } from '../../compile/compilation.js';
import { count } from '../../diagnostics/wording.js';
import { TIERS } from '../../values/tier.js';
import { Cursor, dispatch, type Size } from '../screen.js';
import type { Session } from '../session.js';
import { paletteOf } from '../swatches.js';
import {
  BOLD,
  CHOSEN,
  DIM,
  figure,
  GOOD,
  type Line,
  lineWidth,
  pad,
  pointer,
  shorten,
  span,
  spread,
  widthOf,
} from '../text.js';

const COLOURS_WIDTH = 18;
const COLUMNS = TIERS.map((tier) => ({ tier, width: Math.max(7, tier.length + 2) }));
const COUNTS_WIDTH = COLUMNS.reduce((sum, { width }) => sum + width, 0);
/** The pointer and the tick box. */
const MARGIN = 6;
const counts = new WeakMap<CompiledBrand, string>();

function tierCounts(brand: CompiledBrand): string {
  return obtain(counts, brand, () => {
    const tiers = groupBy(brand.model.tokens, ({ tier }) => tier);
    return COLUMNS.map(({ tier, width }) => figure(tiers.get(tier)?.length ?? 0).padStart(width)).join('');
  });
}

function swatches(brand: CompiledBrand, color: boolean): Line {
  const palette = paletteOf(brand);
  const line = color ? palette.map((hex) => span('██ ', { color: hex })) : [span(palette.slice(0, 2).join(' '))];
  return [...line, span(' '.repeat(COLOURS_WIDTH - lineWidth(line)))];
}

function facts(brand: CompiledBrand | undefined): string {
  if (!brand) return 'cannot be read';
  const themes = brand.themes.length > 0 ? `themes: ${brand.themes.join(', ')}` : 'no themes';
  return `${count(brand.tokenCount, 'token')} · ${themes}`;
}

/** The brands, with their colours, counts and themes, and a box to tick for the build. */
export class BrandTable {
  private readonly cursor = new Cursor();

  constructor(private readonly session: Session) {}

  get name(): string | undefined {
    return this.session.survey.names[this.cursor.index];
  }

  lines({ width, height }: Size): Line[] {
    const { survey, picked, host } = this.session;
    const { names, brands } = survey;
    const isRoomy = names.length * 2 + 2 <= height;
    const hasColours = width >= MARGIN + 8 + COLOURS_WIDTH;
    const hasCounts = width >= MARGIN + 10 + COLOURS_WIDTH + COUNTS_WIDTH;
    const room = width - MARGIN - (hasColours ? COLOURS_WIDTH : 0) - (hasCounts ? COUNTS_WIDTH : 0);
    const nameWidth = Math.min(room, Math.max(16, ...names.map((name) => widthOf(name) + 2)));

    const rows = this.cursor.draw(names, height - 3, (name, isOn) => {
      const brand = brands.get(name);
      const row = [
        pointer(isOn),
        picked.includes(name) ? span('[x] ', GOOD) : span('[ ] ', DIM),
        span(pad(shorten(name, nameWidth - 1), nameWidth), isOn ? CHOSEN : BOLD),
        ...(brand && hasColours ? swatches(brand, host.color) : []),
        span(brand && hasCounts ? tierCounts(brand) : ''),
      ];
      return isRoomy ? [row, [span(' '.repeat(MARGIN) + facts(brand), DIM)]] : [row];
    });
    const heads = [
      pad('brand', nameWidth),
      hasColours ? pad('colours', COLOURS_WIDTH) : '',
      ...(hasCounts ? COLUMNS.map((column) => column.tier.padStart(column.width)) : []),
    ];
    const summary = [span(count(names.length, 'brand'), BOLD), span(` · ${picked.length} picked to build`, DIM)];
    const place = span(isRoomy ? '' : `${this.cursor.index + 1} of ${names.length}`, DIM);
    const current = [span(`${shorten(this.name ?? '', 30)}: `, CHOSEN), span(facts(brands.get(this.name ?? '')))];
    return [
      spread(summary, [place], width),
      [span(' '.repeat(MARGIN) + heads.join(''), DIM)],
      ...rows,
      ...(isRoomy ? [] : [current]),
    ];
  }

  press(key: string): boolean {
    const { session, name } = this;
    const { picked, survey } = session;
    if (name === undefined) return false;
    return (
      this.cursor.move(key, survey.names.length) ||
      dispatch(key, {
        ' ': () => session.pick(picked.includes(name) ? picked.filter((each) => each !== name) : [...picked, name]),
        a: () => session.pick(picked.length === survey.names.length ? [] : survey.names),
      })
    );
  }
}
