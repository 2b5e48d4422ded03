import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Row, rowAt } from './layout.js';

type Scroller = RefObject<HTMLElement | null>;

const STORED = `synapse-scroll:${location.pathname}`;

export function useSize(element: Scroller): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const measure = (): void => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}

/** A browser may refuse storage, and then a reload starts at the top. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function storedTop(): number {
  const [hash, top] = withStorage((storage) => storage.getItem(STORED)?.split(' ')) ?? [];
  return hash === location.hash ? Number(top) : 0;
}

/** Where the row that was at the top of the screen has gone. */
function anchored(top: number, before: readonly Row[], after: readonly Row[]): number {
  const old = before[rowAt(before, top)];
  const now = old && after.find(({ key, ids }) => key === old.key || ids.includes(old.ids[0] ?? ''));
  return old && now ? now.top + Math.min(top - old.top, now.height) : top;
}

/** The scroll position. It stays on the same tokens when the rows change or the page reloads; a search resets it. */
export function useScroll(element: Scroller, rows: readonly Row[], search: string): [number, (top: number) => void] {
  const [top, setTop] = useState(0);
  const last = useRef<{ rows: readonly Row[]; search: string }>(undefined);
  const scrollTo = (wanted: number): void => {
    const target = element.current as HTMLElement;
    target.scrollTop = wanted;
    setTop(target.scrollTop);
  };
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const follow = (): void => setTop(target.scrollTop);
    const keep = (): void => withStorage((storage) => storage.setItem(STORED, `${location.hash} ${target.scrollTop}`));
    target.addEventListener('scroll', follow, { passive: true });
    addEventListener('pagehide', keep);
    return () => removeEventListener('pagehide', keep);
  }, []);
  useLayoutEffect(() => {
    if (rows.length === 0) return;
    if (!last.current) scrollTo(storedTop());
    else scrollTo(last.current.search === search ? anchored(top, last.current.rows, rows) : 0);
    last.current = { rows, search };
  }, [rows]);
  return [top, scrollTo];
}
