import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Cell } from './cell.js';
import { type Row, rowAt, rowsOf } from './layout.js';
import { moved, type Spot } from './moves.js';
import { Outline } from './outline.js';
import type { Scene } from './scene.js';
import type { Section } from './sections.js';
import { Stage } from './stage.js';
import { useScroll, useSize } from './use-scroll.js';

/** Enough beyond the screen that Tab always finds the next token drawn. */
const OVERSCAN = 420;
const GUTTER = 28;
const NARROWEST_COLUMN = 164;

/** What the rest of the page may ask of the gallery. */
export interface GalleryHandle {
  /** Without a spot, the first token. */
  focus(spot?: Spot): void;
}

interface Props {
  scenes: readonly Scene[];
  sections: readonly Section[];
  search: string;
  open: Spot | undefined;
  onOpen(spot: Spot, byKey: boolean): void;
  handle: { current: GalleryHandle | null };
  /** What stands over each column, where there are several. */
  heads?: ComponentChildren;
  /** What is shown in place of no tokens. */
  children: ComponentChildren;
}

function spotOf(target: EventTarget | null): Spot | undefined {
  const cell = (target as Element).closest<HTMLElement>('[data-id]');
  const column = cell?.closest<HTMLElement>('[data-column]');
  return cell && column ? { id: cell.dataset.id ?? '', column: Number(column.dataset.column) } : undefined;
}

function RowView({ row, scene, openId }: { row: Row; scene: Scene; openId?: string }): JSX.Element {
  const { kind, section, top, height, slots, ids, label } = row;
  const draw = (): JSX.Element => (
    <div class={`row ${kind}`} style={{ top: `${top}px`, height: `${height}px`, '--Slots': slots }}>
      {kind === 'heading' && (
        <h2>
          {section.title}
          <small>
            {section.tier} · {section.ids.length}
          </small>
        </h2>
      )}
      {kind === 'label' && label}
      {ids.map((id) => (
        <Cell key={id} scene={scene} id={id} row={row} isOpen={id === openId} />
      ))}
    </div>
  );
  // Scrolling then costs only the rows that come into view.
  return useMemo(draw, [row, scene, openId]);
}

/** The tokens, a column for each brand. Only the rows near the screen exist. */
export function Gallery({ scenes, sections, search, open, onOpen, handle, heads, children }: Props): JSX.Element {
  const scroller = useRef<HTMLElement>(null);
  const size = useSize(scroller);
  const gutter = size.width < 600 ? GUTTER / 2 : GUTTER;
  const width = Math.max(NARROWEST_COLUMN, (size.width - gutter) / Math.max(1, scenes.length) - gutter);
  const rows = useMemo(() => (size.width > 0 ? rowsOf(sections, width) : []), [sections, width, size.width > 0]);
  const [top, scrollTo] = useScroll(scroller, rows, search);
  const [wanted, setWanted] = useState<Spot>();

  const reveal = (id: string): void => {
    const row = rows.find(({ ids }) => ids.includes(id));
    const { scrollTop, clientHeight } = scroller.current as HTMLElement;
    if (row)
      scrollTo(Math.min(row.top - 8, Math.max(scrollTop, row.top + row.height + (heads ? 56 : 8) - clientHeight)));
  };
  const focus = (spot = moved('Home', { column: 0, id: '' }, rows, scenes)): void => {
    if (spot) reveal(spot.id);
    setWanted(spot);
  };
  handle.current = { focus };
  useLayoutEffect(() => open && reveal(open.id), [open?.id, width, rows.length > 0]);
  useLayoutEffect(() => {
    if (!wanted) return;
    const cell = `[data-column="${wanted.column}"] [data-id="${CSS.escape(wanted.id)}"] > button`;
    scroller.current?.querySelector<HTMLElement>(cell)?.focus();
  }, [wanted, width]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const from = spotOf(event.target);
    const isOnLabel = event.target instanceof HTMLButtonElement && !event.altKey && !event.metaKey;
    const to = from && isOnLabel && moved(event.key, from, rows, scenes);
    if (!to) return;
    event.preventDefault();
    focus(to);
    if (open) onOpen(to, false);
  };
  const onClick = (event: MouseEvent): void => {
    const spot = spotOf(event.target);
    const byKey = event.detail === 0;
    setWanted(byKey || !(event.target instanceof HTMLButtonElement) ? undefined : spot);
    if (spot) onOpen(spot, byKey);
  };

  const near = rows.slice(rowAt(rows, top - OVERSCAN), rowAt(rows, top + size.height + OVERSCAN) + 1);
  const last = rows.at(-1);
  const columns = { '--Column': `${width}px`, '--Gutter': `${gutter}px` };
  return (
    <>
      <Outline rows={rows} current={rows[rowAt(rows, top + 60)]?.section} onJump={scrollTo} />
      <main ref={scroller} style={columns} tabIndex={-1} aria-label="Tokens" onKeyDown={onKeyDown} onClick={onClick}>
        {heads && <div class="heads">{heads}</div>}
        {sections.length === 0 && <div class="empty">{children}</div>}
        <div class="columns" style={{ height: `${last ? last.top + last.height + 96 : 0}px` }}>
          {scenes.map((scene, column) => (
            <section key={scene.brand.name} data-column={column} aria-label={scene.brand.name}>
              <Stage scene={scene}>
                {near.map((row) => (
                  <RowView
                    key={row.key}
                    row={row}
                    scene={scene}
                    openId={open?.column === column ? open.id : undefined}
                  />
                ))}
              </Stage>
            </section>
          ))}
        </div>
      </main>
    </>
  );
}
