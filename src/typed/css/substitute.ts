import type { FunctionNode, Node } from 'postcss-value-parser';
import { valueParser } from '../../libraries.js';
import { LIMITS } from '../../limits.js';
import { unescapeName } from '../../stylesheet/parse.js';
import type { Declaration } from '../../stylesheet/stylesheet.js';

/** A reference that has no value. */
export interface Gap {
  reference: string;
  /** The declaration that holds the reference. */
  in: Declaration;
  reason: 'missing' | 'cycle' | 'limit';
}

/** With any gap, a browser has no value. The text then keeps the references that could not be put in. */
export interface Resolved {
  text: string;
  gaps: Gap[];
}

export interface Page {
  /** The value of a theme key, for Tailwind's `--theme()`. */
  key(key: string): Resolved | undefined;
  /** From `@property`. */
  initialValues: ReadonlyMap<string, string>;
  /** Which half of `light-dark()` holds. */
  isDark: boolean;
}

const INHERITS = /^(?:inherit|unset|revert|revert-layer)$/i;
const FUNCTIONS = /(?:var|theme|--spacing|--alpha|light-dark)\(/i;
const MAX_DEPTH = 400;
/** The first words of Tailwind 3's paths, as in `theme(colors.red.500)`, that are not their namespace's name. */
const OLD_SECTIONS = new Map(
  Object.entries({
    colors: 'color',
    fontFamily: 'font',
    fontSize: 'text',
    fontWeight: 'font-weight',
    borderRadius: 'radius',
    boxShadow: 'shadow',
    screens: 'breakpoint',
    lineHeight: 'leading',
    letterSpacing: 'tracking',
  }),
);

function splitAt(nodes: Node[], divider: string): [Node[], Node[] | undefined] {
  const at = nodes.findIndex(({ type, value }) => type === 'div' && value === divider);
  return at < 0 ? [nodes, undefined] : [nodes.slice(0, at), nodes.slice(at + 1)];
}

function textOf(nodes: Node | Node[]): string {
  return valueParser().stringify(nodes).trim();
}

function withAlpha(color: string, alpha: string): string {
  const share = Number.isNaN(Number(alpha)) ? alpha : `${Number((Number(alpha) * 100).toFixed(6))}%`;
  return `color-mix(in oklab, ${color} ${share}, transparent)`;
}

function keyOf(path: string): string {
  const name = path.replace(/^["']|["']$| inline$/g, '');
  if (name.startsWith('--')) return unescapeName(name.slice(2));
  const [section = '', ...rest] = name.split('.');
  return [OLD_SECTIONS.get(section) ?? section, ...rest.filter((word) => word !== 'DEFAULT')].join('-');
}

/** The custom properties of one element, computed as a browser does. */
export class Element {
  private readonly known = new Map<string, Resolved>();
  private readonly open: Declaration[] = [];
  private readonly cyclic = new Map<Declaration, Gap>();

  constructor(
    private readonly declared: ReadonlyMap<string, Declaration>,
    private readonly page: Page,
    private readonly parent?: Element,
  ) {}

  /** Undefined if nothing gives it a value. */
  get(name: string): Resolved | undefined {
    const declaration = this.declared.get(name);
    const inherits = !declaration || INHERITS.test(declaration.value);
    if (inherits && this.parent) return this.parent.get(name);
    if (inherits || /^initial$/i.test(declaration.value)) {
      const text = this.page.initialValues.get(name);
      return text === undefined ? undefined : { text, gaps: [] };
    }
    const resolved = this.known.get(name) ?? this.resolve(declaration);
    if (!this.open.includes(declaration)) this.known.set(name, resolved);
    return resolved;
  }

  /** The value of a declaration on this element. */
  resolve(declaration: Declaration): Resolved {
    const { name, value } = declaration;
    if (!FUNCTIONS.test(value)) return { text: value, gaps: [] };
    const asWritten = (gap: Gap): Resolved => ({ text: value, gaps: [gap] });
    const tooMuch: Gap = { reference: name, in: declaration, reason: 'limit' };
    if (this.open.length > MAX_DEPTH || value.split('(').length > MAX_DEPTH) return asWritten(tooMuch);
    if (this.open.includes(declaration)) {
      const gap: Gap = { reference: name, in: this.open.at(-1) as Declaration, reason: 'cycle' };
      for (const each of this.open.slice(this.open.indexOf(declaration))) this.cyclic.set(each, gap);
      return asWritten(gap);
    }
    this.open.push(declaration);
    const gaps: Gap[] = [];
    const text = this.expand(valueParser()(value).nodes, gaps);
    this.open.pop();
    // No fallback saves a variable that is part of a cycle.
    const cycle = this.cyclic.get(declaration);
    if (cycle) return asWritten(cycle);
    return text.length > LIMITS.valueLength ? asWritten(tooMuch) : { text, gaps: [...new Set(gaps)] };
  }

  private expand(nodes: Node[], gaps: Gap[]): string {
    const { stringify } = valueParser();
    return nodes
      .map((node) => (node.type === 'function' ? this.call(node, gaps) : stringify(node)))
      .join('')
      .trim();
  }

  private call(node: FunctionNode, gaps: Gap[]): string {
    const [first, rest] = splitAt(node.nodes, ',');
    const use = (reference: string, found: Resolved | undefined): string => {
      if (rest && (!found || found.gaps.length > 0)) return this.expand(rest, gaps);
      gaps.push(...(found?.gaps ?? [{ reference, in: this.open.at(-1) as Declaration, reason: 'missing' }]));
      return found?.text ?? textOf(node);
    };
    const [subject, alpha] = splitAt(first, '/');
    switch (node.value.toLowerCase()) {
      case 'var': {
        const name = unescapeName(textOf(first));
        return use(name, this.get(name));
      }
      case 'theme':
      case '--theme': {
        const key = keyOf(textOf(subject));
        const found = this.page.key(key);
        return alpha && found ? withAlpha(use(`--${key}`, found), textOf(alpha)) : use(`--${key}`, found);
      }
      case '--spacing': {
        const unit = this.page.key('spacing');
        return unit ? `calc(${use('--spacing', unit)} * ${this.expand(first, gaps)})` : use('--spacing', unit);
      }
      case '--alpha':
        return alpha ? withAlpha(this.expand(subject, gaps), this.expand(alpha, gaps)) : textOf(node);
      case 'light-dark':
        return rest ? this.expand(this.page.isDark ? rest : first, gaps) : textOf(node);
      case 'url':
        return textOf(node);
      default:
        return `${node.value}(${this.expand(node.nodes, gaps)})`;
    }
  }
}
