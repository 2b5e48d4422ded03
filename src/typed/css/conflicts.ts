import type { Location } from '../../diagnostics/diagnostic.js';
import { matchesOf, parseSelectors } from '../../stylesheet/selectors.js';
import type { Declaration, StyleRule, Stylesheet } from '../../stylesheet/stylesheet.js';
import { alwaysHolds } from './cascade.js';
import type { ThemedPage } from './themed-page.js';

/** A rule that gives a class another value than its theme variable has. */
export interface UtilityConflict {
  className: string;
  variable: string;
  variableValue: string;
  selector: string;
  property: string;
  ruleValue: string;
  /** The theme that the selector names, or `default`. */
  theme: string;
  /** Whether it holds only on some elements, in some states or under a query. */
  conditional: boolean;
  location: Location;
}

const SIDE = '(?:-(?:top|right|bottom|left|inline|block|start|end))*';

/** The start of a class, the namespace that it reads, and the properties that undo it. */
const UTILITIES = (
  [
    ['bg', 'color', 'background(?:-color)?'],
    ['text', 'color', 'color'],
    ['border(?:-[xytrblse])?', 'color', `border${SIDE}-color`],
    ['outline', 'color', 'outline-color'],
    ['decoration', 'color', 'text-decoration-color'],
    ['accent', 'color', 'accent-color'],
    ['caret', 'color', 'caret-color'],
    ['fill', 'color', 'fill'],
    ['stroke', 'color', 'stroke'],
    ['text', 'text', 'font-size'],
    ['font', 'font', 'font-family'],
    ['font', 'font-weight', 'font-weight'],
    ['leading', 'leading', 'line-height'],
    ['tracking', 'tracking', 'letter-spacing'],
    ['rounded(?:-[trblse]{1,2})?', 'radius', `border${SIDE}-radius`],
    ['shadow', 'shadow', 'box-shadow'],
    ['inset-shadow', 'inset-shadow', 'box-shadow'],
    ['text-shadow', 'text-shadow', 'text-shadow'],
    ['drop-shadow', 'drop-shadow', 'filter'],
    ['blur', 'blur', 'filter'],
    ['backdrop-blur', 'blur', 'backdrop-filter'],
    ['p[xytrblse]?', 'spacing', `padding${SIDE}`],
    ['m[xytrblse]?', 'spacing', `margin${SIDE}`],
    ['gap(?:-[xy])?', 'spacing', '(?:row-|column-)?gap'],
    ['(?:min-|max-)?[wh]|size', 'spacing', '(?:min-|max-)?(?:width|height)'],
    ['(?:min-|max-)?w', 'container', '(?:min-|max-)?width'],
    ['perspective', 'perspective', 'perspective'],
    ['aspect', 'aspect', 'aspect-ratio'],
    ['ease', 'ease', 'transition-timing-function'],
    ['duration', 'transition-duration', 'transition-duration'],
    ['animate', 'animate', 'animation'],
    ['z', 'z-index', 'z-index'],
    ['opacity', 'opacity', 'opacity'],
  ] as const
).map(([start, namespace, property]) => ({
  start: new RegExp(`^(?:${start})(-.+)?$`),
  namespace,
  property: new RegExp(`^(?:${property})$`, 'i'),
}));

/** The variable that a class reads for a property, and what the class makes of it. */
function sourceOf(className: string, property: string, page: ThemedPage): [string, string] | undefined {
  for (const { start, namespace, property: undoes } of UTILITIES) {
    const match = undoes.test(property) && start.exec(className);
    if (!match) continue;
    const [, rest = ''] = match;
    const value = rest || namespace !== 'spacing' ? page.key(namespace + rest.replace('.', '_')) : undefined;
    if (value) return [`--${namespace}${rest}`, value.text];
    const unit = namespace === 'spacing' && /^-[\d.]+$/.test(rest) && page.key('spacing');
    if (unit) return ['--spacing', `calc(${unit.text} * ${rest.slice(1)})`];
  }
  return undefined;
}

/** A rule in a layer below Tailwind's utilities loses to them. */
function canWin({ layer }: StyleRule, { important }: Declaration, { layers }: Stylesheet): boolean {
  if (important || layer === '') return true;
  const utilities = layers.indexOf('utilities');
  return utilities < 0 ? !/^(?:theme|base|components)\b/.test(layer) : layers.indexOf(layer) >= utilities;
}

function conflictsOf(selector: string, rule: StyleRule, sheet: Stylesheet, pages: ThemedPage[]): UtilityConflict[] {
  const nodes = parseSelectors(selector)[0]?.nodes ?? [];
  const split = nodes.findLastIndex(({ type }) => type === 'combinator');
  const subject = nodes.slice(split + 1);
  if (subject.some(({ type, value }) => type === 'pseudo' && /^::|^:(?:before|after)$/.test(value))) return [];
  return subject.flatMap((node) => {
    if (node.type !== 'class') return [];
    const className = node.value;
    const [around] = matchesOf({ nodes: nodes.filter((each) => each !== node) });
    const names = new Set([...(around?.marks ?? []), ...rule.media].map(({ name }) => name));
    const fitting = pages.filter(({ theme }) => (theme?.marks ?? []).every(({ name }) => names.has(name)));
    const sizeOf = ({ theme }: ThemedPage): number => theme?.marks.length ?? 0;
    const page = fitting.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
    const conditional = !around || names.size > sizeOf(page) || !alwaysHolds(rule);
    const bare = sheet.prefix && rule.utility === undefined ? className.split(`${sheet.prefix}:`)[1] : className;
    return rule.declarations.flatMap((declaration): UtilityConflict[] => {
      const { name: property, location } = declaration;
      const source = bare && canWin(rule, declaration, sheet) && sourceOf(bare, property, page);
      if (!source) return [];
      const [[variable, variableValue], ruleValue] = [source, page.element.resolve(declaration).text];
      if (ruleValue === variableValue) return [];
      const theme = page.name;
      return [{ className, variable, variableValue, selector, property, ruleValue, theme, conditional, location }];
    });
  });
}

/** `pages` starts with the one that has no theme. */
export function findConflicts(sheet: Stylesheet, pages: ThemedPage[]): UtilityConflict[] {
  return sheet.rules
    .filter(({ location }) => !sheet.generated.includes(location.file))
    .flatMap((rule) => rule.selectors.flatMap((selector) => conflictsOf(selector, rule, sheet, pages)));
}
