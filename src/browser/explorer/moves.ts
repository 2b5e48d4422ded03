import type { Row } from './layout.js';
import type { Scene } from './scene.js';

/** A token's place on the page. */
export interface Spot {
  column: number;
  id: string;
}

/** Where a key takes the focus. It passes over the gaps that a brand has for another brand's tokens. */
export function moved(key: string, from: Spot, rows: readonly Row[], scenes: readonly Scene[]): Spot | undefined {
  const spotsIn = (row: Row | undefined): Spot[] =>
    scenes.flatMap((scene, column) => (row?.ids ?? []).filter((id) => scene.token(id)).map((id) => ({ column, id })));
  const next = (start: number, step: number): Row | undefined => {
    let i = start + step;
    while (rows[i] && spotsIn(rows[i]).length === 0) i += step;
    return rows[i];
  };
  if (key === 'Home') return spotsIn(next(-1, 1))[0];
  if (key === 'End') return spotsIn(next(rows.length, -1)).at(-1);
  const index = rows.findIndex(({ ids }) => ids.includes(from.id));
  const row = rows[index];
  if (!row) return undefined;
  const spots = spotsIn(row);
  const place = spots.findIndex(({ column, id }) => column === from.column && id === from.id);
  if (key === 'ArrowRight') return spots[place + 1] ?? spotsIn(next(index, 1))[0];
  if (key === 'ArrowLeft') return spots[place - 1] ?? spotsIn(next(index, -1)).at(-1);
  const target = key === 'ArrowDown' || key === 'ArrowUp' ? next(index, key === 'ArrowDown' ? 1 : -1) : undefined;
  if (!target) return undefined;
  const across = ({ ids, slots }: Row, { column, id }: Spot): number => column * 2 + (ids.indexOf(id) + 0.5) / slots;
  const distance = (spot: Spot): number => Math.abs(across(target, spot) - across(row, from));
  return spotsIn(target).sort((a, b) => distance(a) - distance(b))[0];
}
