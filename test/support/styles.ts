import { rgb } from 'culori';
import { expect } from 'vitest';
import type { CompileResult } from '../../src/compile/build.js';
import { openPage, type PageOptions } from './browser.js';
import { type AppOptions, appCss } from './tailwind.js';

/**
 * Elements to what they must compute. The last step of a key is the element's classes (`*` for none), and each
 * step before it wraps the next: `dark` is `data-theme="dark"`, `density=compact` is `data-density="compact"`,
 * `.night` is a class, and `html dark` marks the root instead of a wrapper.
 *
 *     { 'dark > light > bg-card p-4': { 'background-color': '#fff', 'padding-top': '1rem' },
 *       'dark > *': { '--color-card': '#111' } }
 */
export type Styles = Record<string, Record<string, string>>;

/** Runs in the page. Gives each property as computed, beside what the wanted value computes to in the same place. */
function measure([steps, properties]: [string[], Record<string, string>]) {
  let parent: HTMLElement = document.body;
  for (const step of steps.slice(0, -1)) {
    const marks = step.split(' ');
    const isRoot = marks[0] === 'html';
    if (!isRoot) parent = parent.appendChild(document.createElement('div'));
    const marked = isRoot ? document.documentElement : parent;
    for (const mark of marks.slice(isRoot ? 1 : 0)) {
      const [name, value] = mark.includes('=') ? mark.split('=') : ['theme', mark];
      if (mark.startsWith('.')) marked.classList.add(mark.slice(1));
      else marked.setAttribute(`data-${name}`, value);
    }
  }
  const read = (property: string, forced?: string) => {
    const element = parent.appendChild(document.createElement('div'));
    element.className = steps.at(-1) ?? '';
    if (forced) element.style.setProperty(property, forced, 'important');
    const value = getComputedStyle(element).getPropertyValue(property).trim();
    element.remove();
    return value;
  };
  const pairs = Object.entries(properties).map(([property, wanted]) => {
    if (wanted !== '' && !CSS.supports(property, wanted)) throw new Error(`${property}: ${wanted} is not valid CSS`);
    return { property, actual: read(property), expected: wanted && read(property, wanted) };
  });
  document.body.replaceChildren();
  for (const name of document.documentElement.getAttributeNames()) document.documentElement.removeAttribute(name);
  return pairs;
}

const COLOR = /(#[\da-f]{3,8}\b|\b(?:rgba?|hsla?|oklch|oklab|lab|lch|color)\([^()]*\))/i;

function sameColor(a: string, b: string) {
  const [one, other] = [a, b].map((text) => ({ alpha: 1, ...rgb(text) }));
  return (['r', 'g', 'b', 'alpha'] as const).every((key) => Math.abs(one[key] - other[key]) <= 1.5 / 255);
}

/** Colours may differ in notation and by rounding, and Tailwind pads every shadow with empty ones. */
function sameValue(a: string, b: string) {
  const [one, other] = [a, b].map((text) => text.replaceAll('rgba(0, 0, 0, 0) 0px 0px 0px 0px, ', '').split(COLOR));
  return (
    one.length === other.length && one.every((piece, i) => (i % 2 ? sameColor(piece, other[i]) : piece === other[i]))
  );
}

/** Compiles an app with real Tailwind, and asserts what Chromium computes. Call it in a `browserTest`. */
export async function expectStyles(result: CompileResult, styles: Styles, options: AppOptions & PageOptions = {}) {
  const classes = Object.keys(styles).flatMap((key) => key.split(' > ').at(-1)?.split(' ') ?? []);
  const page = await openPage(await appCss(result, classes, options), '', options);
  const computed: Styles = {};
  for (const [key, wanted] of Object.entries(styles)) {
    const pairs = await page.evaluate(measure, [key.split(' > '), wanted]);
    computed[key] = Object.fromEntries(
      pairs.map(({ property, actual, expected }) => [
        property,
        sameValue(actual, expected) ? wanted[property] : actual,
      ]),
    );
  }
  expect(computed).toEqual(styles);
}
