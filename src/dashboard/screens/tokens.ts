import { obtain } from '../../collections.js';
import type { CompiledBrand } from '../../compile/compilation.js';
import { count } from '../../diagnostics/wording.js';
import { classOf, variableOf } from '../../inspect/names.js';
import { type NamedState, ROOT_STATE, statesOf } from '../../inspect/values.js';
import type { Token } from '../../model/token.js';
import { Cursor, cycle, dispatch, type Hint, type Screen, type Size, type View } from '../screen.js';
import type { Session } from '../session.js';
import { swatchOf } from '../swatches.js';
import { ACCENT, BOLD, CHOSEN, DIM, figure, fill, type Line, pad, pointer, shorten, span, spread } from '../text.js';
import { Page } from './page.js';
import { allFacts, briefFacts, valueText } from './token-facts.js';

const TIER_WIDTH = 9;
const FACTS_HEIGHT = 5;

/** One brand's tokens, to browse and search in any theme. */
export class Tokens implements Screen {
  private readonly cursor = new Cursor();
  private readonly states: NamedState[];
  private readonly searchable = new Map<Token, string>();
  private theme = ROOT_STATE;
  private query = '';
  private found: Token[];

  constructor(
    private readonly session: Session,
    private readonly brand: CompiledBrand,
    private isTyping: boolean,
  ) {
    this.states = statesOf(brand);
    this.found = brand.model.tokens;
  }

  view({ width, height }: Size): View {
    const factsHeight = height > 12 ? FACTS_HEIGHT : 0;
    const listHeight = height - 2 - factsHeight;
    const rows = this.cursor.draw(this.found, listHeight, (each, isOn) => [this.row(each, isOn, width)]);
    const token = this.found[this.cursor.index];
    const facts = token ? [[], ...briefFacts(this.brand, token, this.theme.state)] : [];
    const list = token ? rows : [[span('  No token matches.', DIM)]];
    const body = [this.searchLine(width), [], ...fill(list, listHeight), ...fill(facts, factsHeight)];
    return { title: this.brand.name, body, hints: this.hints() };
  }

  press(key: string): boolean {
    if (this.isTyping && this.type(key)) return true;
    return (
      this.cursor.move(key, this.found.length) ||
      dispatch(key, {
        '/': () => {
          this.isTyping = true;
        },
        left: () => this.switchTheme(-1),
        right: () => this.switchTheme(1),
        enter: () => this.openToken(),
        ...(this.query && { escape: () => this.search('') }),
      })
    );
  }

  private type(key: string): boolean {
    if ([...key].length === 1) this.search(this.query + key);
    else if (key === 'backspace') this.search([...this.query].slice(0, -1).join(''));
    else if (key === 'clear' || key === 'escape') this.search('');
    else if (key !== 'enter') return false;
    this.isTyping = key !== 'enter' && key !== 'escape';
    return true;
  }

  private search(query: string): void {
    const { brand, theme } = this;
    const words = query.normalize('NFC').toLowerCase().split(' ').filter(Boolean);
    const textOf = (token: Token): string =>
      [token.id, variableOf(token), classOf(brand, token), token.type, token.tier, valueText(brand, token, theme.state)]
        .join(' ')
        .toLowerCase();
    const matches = (token: Token): boolean =>
      words.every((word) => obtain(this.searchable, token, () => textOf(token)).includes(word));
    if (query !== this.query) this.cursor.index = 0;
    this.query = query;
    this.found = brand.model.tokens.filter(matches);
  }

  private switchTheme(step: number): void {
    this.theme = cycle(this.states, this.theme, step);
    this.searchable.clear();
    this.search(this.query);
  }

  private openToken(): void {
    const { session, brand, theme } = this;
    const token = this.found[this.cursor.index];
    if (token)
      session.open(new Page(brand.name, (width) => allFacts(brand, token, theme.state, width, session.host.color)));
  }

  private hints(): Hint[] {
    const themes: Hint[] = this.states.length > 1 ? [['←→', 'theme']] : [];
    if (this.isTyping)
      return [
        ['type', 'a name, class, value, type or tier'],
        ['↑↓', 'move'],
        ['enter', 'done'],
        ['esc', 'clear'],
      ];
    const clear: Hint[] = this.query ? [['esc', 'clear']] : [];
    return [['↑↓', 'move'], ['enter', 'details'], ['/', 'search'], ...themes, ...clear];
  }

  private searchLine(width: number): Line {
    const { found, query, isTyping, brand } = this;
    const left =
      isTyping || query
        ? [span('/ ', ACCENT), span(shorten(query, Math.floor(width / 2)), BOLD), span(isTyping ? '▏' : '', ACCENT)]
        : [span(count(brand.tokenCount, 'token'), BOLD)];
    const theme = this.states.length > 1 ? [span('theme ', DIM), span(`‹ ${shorten(this.theme.name, 24)} ›  `)] : [];
    const place = `${figure(Math.min(found.length, this.cursor.index + 1))} of ${figure(found.length)}`;
    return spread(left, [...theme, span(place, DIM)], width);
  }

  private row(token: Token, isOn: boolean, width: number): Line {
    const { brand, theme } = this;
    const room = width - TIER_WIDTH - 7;
    const nameWidth = Math.ceil(room * 0.58);
    const swatch = this.session.host.color ? swatchOf(brand, token, theme.state) : undefined;
    return [
      pointer(isOn),
      span(`${pad(shorten(token.id, nameWidth), nameWidth)} `, isOn ? CHOSEN : {}),
      span(swatch ? '██ ' : '   ', { color: swatch }),
      span(`${pad(valueText(brand, token, theme.state), room - nameWidth)} `),
      span(token.tier, DIM),
    ];
  }
}
