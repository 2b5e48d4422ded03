import type { Attribute, Node, Pseudo, Selector } from 'postcss-selector-parser';
import { selectorParser } from '../libraries.js';
import { LIMITS } from '../limits.js';
import type { Mark, Match, Selected } from './stylesheet.js';

/** Attributes whose value alone names the theme. Any other is an axis: `[data-density="compact"]` is `density-compact`. */
export const THEME_ATTRIBUTE = /(?:^|-)(?:theme|mode|scheme|appearance)$/;
const ANYWHERE: Match = { marks: [], unless: [], element: 'any' };
const [ID, CLASS, TAG] = [1e6, 1e3, 1];

/** Empty if it is not a selector list. */
export function parseSelectors(text: string): Selector[] {
  try {
    return selectorParser()().astSync(text).nodes;
  } catch {
    return [];
  }
}

/** The selectors of a nested rule, as they would be written at the top level. */
export function unnest(parents: readonly string[], selectors: readonly string[]): string[] {
  if (parents.length === 0) return [...selectors];
  const nested = selectors.flatMap((selector) => parents.map((parent) => nestIn(parent, selector)));
  return nested.slice(0, LIMITS.selectors);
}

function nestIn(parent: string, selector: string): string {
  const nested = selector.replace(/\\.|"[^"]*"|'[^']*'|&/g, (found, at: number) => {
    if (found !== '&') return found;
    return at === 0 || /^[.:[#][^\s>+~]*$/.test(parent) ? parent : `:is(${parent})`;
  });
  return (nested === selector ? `${parent} ${selector}` : nested).slice(0, LIMITS.selectorLength);
}

function specificityOf(node: Node): number {
  if (node.type === 'selector') return node.nodes.reduce((sum, each) => sum + specificityOf(each), 0);
  if (node.type === 'id') return ID;
  if (node.type === 'tag') return TAG;
  if (node.type === 'class' || node.type === 'attribute') return CLASS;
  if (node.type !== 'pseudo' || node.value === ':where') return 0;
  const inner = Math.max(0, ...node.nodes.map(specificityOf));
  return [':is', ':not', ':has'].includes(node.value) ? inner : CLASS + inner;
}

function classMark(name: string, text: string): Mark {
  return { name, kind: 'class', text };
}

function attributeMark(node: Attribute): Mark {
  const { attribute, value } = node;
  const text = String(node).trim();
  if (attribute === 'class' && value) return classMark(value, text);
  const axis = attribute.replace(/^data-/, '');
  const isFlag = !value || value === 'true';
  if (THEME_ATTRIBUTE.test(axis) && !(isFlag && /dark|light/.test(axis)))
    return { name: value ?? '', kind: 'attribute', text, attribute };
  return { name: isFlag ? axis : `${axis}-${value}`, kind: 'attribute', text, attribute };
}

function both(a: Match, b: Match): Match {
  const element = b.element === 'any' ? a.element : b.element;
  return { marks: [...a.marks, ...b.marks], unless: [...a.unless, ...b.unless], element };
}

function pseudoMatches({ value, nodes }: Pseudo): Match[] {
  const inner = nodes.flatMap(matchesOf);
  switch (value.toLowerCase()) {
    case ':root':
      return [{ ...ANYWHERE, element: 'root' }];
    case ':host':
    case ':host-context':
      return (nodes.length > 0 ? inner : [ANYWHERE]).map((match) => ({ ...match, element: 'root' }));
    case ':is':
    case ':where':
      return inner;
    case ':not':
      return [{ ...ANYWHERE, unless: inner.map(({ marks }) => marks).filter((marks) => marks.length > 0) }];
    default:
      return [];
  }
}

function nodeMatches(node: Node): Match[] {
  switch (node.type) {
    case 'class':
      return [{ ...ANYWHERE, marks: [classMark(node.value, String(node).trim())] }];
    case 'attribute':
      return [{ ...ANYWHERE, marks: [attributeMark(node)] }];
    case 'tag':
      if (/^html$/i.test(node.value)) return [{ ...ANYWHERE, element: 'root' }];
      return /^body$/i.test(node.value) ? [{ ...ANYWHERE, element: 'inside' }] : [];
    case 'combinator':
      return ['', '>'].includes(node.value.trim()) ? [{ ...ANYWHERE, element: 'inside' }] : [];
    case 'pseudo':
      return pseudoMatches(node);
    case 'universal':
    case 'comment':
      return [ANYWHERE];
    default:
      return [];
  }
}

/** The ways in which these parts of a selector can match a whole page. None for `a:hover` or `#app`. */
export function matchesOf({ nodes }: { nodes: Node[] }): Match[] {
  return nodes.reduce<Match[]>(
    (matches, node) => {
      const next = nodeMatches(node);
      return matches.flatMap((match) => next.map((each) => both(match, each))).slice(0, LIMITS.selectors);
    },
    [ANYWHERE],
  );
}

export function readSelector(selector: string, media: readonly Mark[]): Selected[] {
  return parseSelectors(selector).flatMap((parsed) => {
    const specificity = specificityOf(parsed);
    return matchesOf(parsed).map((match) => ({ ...match, marks: [...match.marks, ...media], selector, specificity }));
  });
}

/** The mark of a media query that is a theme. */
export function mediaMark(query: string): Mark | undefined {
  const found =
    /^(not\s+)?(?:(?:only\s+)?(?:screen|all)\s+and\s+)?\(\s*prefers-(color-scheme|contrast)\s*:\s*(dark|light|more|less)\s*\)$/.exec(
      query.trim().toLowerCase(),
    );
  if (!found) return undefined;
  const [, not, feature, value = ''] = found;
  if (feature === 'contrast') return not ? undefined : { name: `contrast-${value}`, kind: 'media', text: query };
  return { name: (value === 'dark') === !not ? 'dark' : 'light', kind: 'media', text: query };
}

/** Whether a match holds on a page that has these marks. `.dark` and `[data-theme="dark"]` count as one. */
export function holds({ marks, unless }: Match, page: readonly Mark[]): boolean {
  const has = ({ name, attribute }: Mark): boolean =>
    page.some((mark) => (name === '' ? mark.attribute === attribute : mark.name === name));
  return marks.every(has) && !unless.some((set) => set.every(has));
}
