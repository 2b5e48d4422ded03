import { groupBy } from '../../collections.js';
import type { Form, Section } from './sections.js';

/** Every row's height is known before it is drawn, which is what lets the page draw only those near the screen. */
export interface Row {
  key: string;
  kind: Form | 'heading' | 'label' | 'ramp';
  section: Section;
  top: number;
  height: number;
  /** How many tokens would fill it. */
  slots: number;
  ids: string[];
  /** The palette or group that its tokens are in. */
  label?: string;
}

const GAP = 12;
const SIZES: Record<Form | 'ramp', { height: number; width: number }> = {
  ramp: { height: 104, width: 36 },
  tile: { height: 160, width: 156 },
  large: { height: 204, width: 232 },
  line: { height: 52, width: Number.POSITIVE_INFINITY },
  specimen: { height: 84, width: Number.POSITIVE_INFINITY },
};

/** A name that ends in a step, such as `blue.500`, `gray-a3` or `red10`. */
const STEP = /^(.+?)(?:[.\-_ ]([a-z]?\d+[a-z]?)|(\d+))$/i;
const FEWEST_STEPS = 3;
const DEEPEST_GROUP = 5;
const USUAL_GROUP = 3.5;

/** What a token is called under its row's label. */
export function shortName({ label }: Row, id: string): string {
  return label ? id.slice(label.length).replace(/^[.\-_ ]/, '') : id;
}

interface Run {
  kind: Form | 'ramp';
  label?: string;
  ids: string[];
}

/** A tile has no room for a whole path, so tiles stand under their group: the deepest that leaves groups well filled. */
function groupsOf(ids: string[]): Map<string, string[]> {
  const at = (depth: number): Map<string, string[]> =>
    groupBy(ids, (id) => id.split('.').slice(0, -1).slice(0, depth).join('.'));
  for (let depth = DEEPEST_GROUP; ; depth--) {
    const groups = at(depth);
    if (groups.size <= Math.max(1, ids.length / USUAL_GROUP)) return groups;
  }
}

/** A section's palettes, then its other tokens. */
function runsOf({ type, form, ids }: Section): Run[] {
  if (form === 'line' || form === 'specimen') return [{ kind: form, ids }];
  const ramps = [...groupBy(type === 'color' ? ids : [], (id) => STEP.exec(id)?.[1])]
    .filter(([label, steps]) => label !== undefined && steps.length >= FEWEST_STEPS)
    .map(([label, steps]): Run => ({ kind: 'ramp', label, ids: steps }));
  const inRamps = new Set(ramps.flatMap((ramp) => ramp.ids));
  const groups = [...groupsOf(ids.filter((id) => !inRamps.has(id)))];
  const tiles = groups.map(([label, members]): Run => ({ kind: form, label, ids: members }));
  // Tokens with no group come first, where they do not seem to belong to another's label.
  return [...tiles.filter(({ label }) => !label), ...ramps, ...tiles.filter(({ label }) => label)];
}

/** Lays sections out in a column of some width. */
export function rowsOf(sections: readonly Section[], width: number): Row[] {
  const rows: Row[] = [];
  let top = 0;
  for (const section of sections) {
    const add = (kind: Row['kind'], key: string, height: number, more?: Partial<Row>): void => {
      rows.push({ key: `${kind} ${key}`, kind, section, top, height, slots: 1, ids: [], ...more });
      top += height;
    };
    add('heading', section.key, top === 0 ? 68 : 92);
    for (const { kind, label, ids } of runsOf(section)) {
      const size = SIZES[kind];
      const fit = Math.max(1, Math.floor(kind === 'ramp' ? width / size.width : (width + GAP) / (size.width + GAP)));
      const slots = kind === 'ramp' ? Math.ceil(ids.length / Math.ceil(ids.length / fit)) : fit;
      if (label) add('label', `${section.key} ${kind} ${label}`, 30, { label });
      for (let i = 0; i < ids.length; i += slots)
        add(kind, ids[i] as string, size.height, { slots, label, ids: ids.slice(i, i + slots) });
    }
  }
  return rows;
}

/** The index of the row at a height. */
export function rowAt(rows: readonly Row[], y: number): number {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((rows[middle] as Row).top <= y) low = middle;
    else high = middle - 1;
  }
  return low;
}
