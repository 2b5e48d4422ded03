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
  /** A palette's name. */
  label?: string;
}

const GAP = 12;
const SIZES: Record<Form | 'ramp', { height: number; width: number }> = {
  ramp: { height: 104, width: 49 },
  tile: { height: 160, width: 156 },
  large: { height: 204, width: 232 },
  line: { height: 52, width: Number.POSITIVE_INFINITY },
  specimen: { height: 84, width: Number.POSITIVE_INFINITY },
};

/** A name that ends in a step, such as `blue.500`, `gray-a3` or `red10`. */
const STEP = /^(.+?)(?:[.\-_ ]([a-z]?\d+[a-z]?)|(\d+))$/i;
const FEWEST_STEPS = 3;

export function stepOf(id: string): string {
  const [, , step, digits] = STEP.exec(id) ?? [];
  return step ?? digits ?? id;
}

/** A section's palettes, then its other tokens. */
function runsOf({ type, ids }: Section): [label: string | undefined, ids: string[]][] {
  if (type !== 'color') return [[undefined, ids]];
  const ramps = [...groupBy(ids, (id) => STEP.exec(id)?.[1])].filter(
    ([name, steps]) => name !== undefined && steps.length >= FEWEST_STEPS,
  );
  const inRamps = new Set(ramps.flatMap(([, steps]) => steps));
  return [...ramps, [undefined, ids.filter((id) => !inRamps.has(id))]];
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
    for (const [label, ids] of runsOf(section)) {
      const kind = label === undefined ? section.form : 'ramp';
      const size = SIZES[kind];
      const fit = Math.max(1, Math.floor(kind === 'ramp' ? width / size.width : (width + GAP) / (size.width + GAP)));
      const slots = kind === 'ramp' ? Math.ceil(ids.length / Math.ceil(ids.length / fit)) : fit;
      if (label !== undefined) add('label', `${section.key} ${label}`, 26, { label });
      for (let i = 0; i < ids.length; i += slots)
        add(kind, ids[i] as string, size.height, { slots, ids: ids.slice(i, i + slots) });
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
