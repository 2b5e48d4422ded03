import { unique } from '../../collections.js';
import { isObject } from '../../values/json.js';
import { tailwindModule } from './load.js';

type Table = Record<string, unknown>;

export function tableOf(value: unknown): Table {
  return isObject(value) ? value : {};
}

function merge(under: unknown, over: unknown): unknown {
  if (!isObject(under) || !isObject(over)) return over === undefined ? under : over;
  const [a, b] = [new Map(Object.entries(under)), new Map(Object.entries(over))];
  return Object.fromEntries(unique([...a.keys(), ...b.keys()]).map((key) => [key, merge(a.get(key), b.get(key))]));
}

/** A config after its presets, which it beats. */
export function withPresets(config: Table, depth = 0): Table[] {
  const presets = Array.isArray(config.presets) && depth < 10 ? config.presets : [];
  const inner = presets.map((preset) => tableOf(typeof preset === 'function' ? preset() : (preset?.default ?? preset)));
  return [...inner.flatMap((preset) => withPresets(preset, depth + 1)), config];
}

/** A v3 `theme`, with its functions called and `extend` laid over it. */
export class V3Theme {
  private readonly replaced: Table;
  private readonly extensions: Table[];
  private readonly defaults: Table;
  private readonly busy = new Set<string>();

  constructor(
    configs: Table[],
    private readonly root: string,
  ) {
    const themes = configs.map(({ theme }) => tableOf(theme));
    const { extend: _, ...replaced } = Object.assign({}, ...themes);
    this.replaced = replaced;
    this.extensions = themes.map(({ extend }) => tableOf(extend));
    this.defaults = tableOf(tailwindModule(root, 'tailwindcss/defaultTheme'));
  }

  sections(): string[] {
    return unique([this.replaced, ...this.extensions].flatMap((table) => Object.keys(table)));
  }

  /** Whether the config drops Tailwind's own values of a section. */
  replaces(section: string): boolean {
    return Object.hasOwn(this.replaced, section);
  }

  /** What the config itself says of a section. Throws what its functions throw. */
  own(section: string): unknown {
    return this.resolve(section, this.replaced[section]);
  }

  private resolve(section: string, base: unknown): unknown {
    if (this.busy.has(section)) return this.call(this.defaults[section]);
    this.busy.add(section);
    try {
      return [base, ...this.extensions.map((table) => table[section])].map((each) => this.call(each)).reduce(merge);
    } finally {
      this.busy.delete(section);
    }
  }

  private call(value: unknown): unknown {
    if (typeof value !== 'function') return value;
    const theme = (path: string, fallback?: unknown): unknown => this.lookUp(path) ?? fallback;
    const breakpoints = (screens: Table): Table =>
      Object.fromEntries(Object.entries(screens).map(([name, width]) => [`screen-${name}`, width]));
    const helpers = {
      theme,
      breakpoints,
      negative: () => ({}),
      colors: tailwindModule(this.root, 'tailwindcss/colors'),
    };
    // Version 2 passed `theme` itself, and version 3 still takes both forms.
    return value(Object.assign(theme, helpers), helpers);
  }

  private lookUp(written: string): unknown {
    const [path = '', alpha] = written.split(/\s+\/\s+/);
    const [section = '', ...keys] = path.match(/(?<=\[)[^\]]+|[^.[\]]+/g) ?? [];
    let value = this.resolve(section, this.replaces(section) ? this.replaced[section] : this.defaults[section]);
    while (keys.length > 0) {
      const key = keys.shift() as string;
      // `spacing.0.5` has a dot in its key.
      const dotted = `${key}.${keys[0]}`;
      value = dotted in Object(value) && keys.shift() ? Object(value)[dotted] : Object(value)[key];
    }
    if (!alpha || typeof value !== 'string') return value;
    return `color-mix(in srgb, ${value} ${alpha.endsWith('%') ? alpha : `${Number(alpha) * 100}%`}, transparent)`;
  }
}
