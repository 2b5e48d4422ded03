import { dispatch, type Hint, type Screen, type Size, type View } from '../screen.js';
import { DIM, figure, type Line, span, spread } from '../text.js';

/** Text to read, which scrolls if it is long. */
export class Page implements Screen {
  private top = 0;
  private height = 1;
  private laidOut?: { width: number; lines: Line[] };

  constructor(
    private readonly title: string,
    private readonly layOut: (width: number) => Line[],
  ) {}

  view({ width, height }: Size): View {
    if (this.laidOut?.width !== width) this.laidOut = { width, lines: this.layOut(width) };
    const { lines } = this.laidOut;
    const scrolls = lines.length > height;
    this.height = scrolls ? height - 1 : height;
    this.scroll(0);
    const body = lines.slice(this.top, this.top + this.height);
    const place = `lines ${figure(this.top + 1)}–${figure(this.top + body.length)} of ${figure(lines.length)}`;
    if (scrolls) body.push(spread([], [span(place, DIM)], width));
    const hints: Hint[] = scrolls ? [['↑↓', 'scroll']] : [];
    return { title: this.title, body, hints };
  }

  press(key: string): boolean {
    const by = (step: number) => (): void => this.scroll(step);
    const pages = { pageUp: by(-this.height), pageDown: by(this.height), home: by(-Infinity), end: by(Infinity) };
    return dispatch(key, { up: by(-1), down: by(1), k: by(-1), j: by(1), ...pages });
  }

  private scroll(step: number): void {
    this.top = Math.max(0, Math.min(this.top + step, (this.laidOut?.lines.length ?? 0) - this.height));
  }
}
