import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { groupBy } from '../../collections.js';
import type { Row } from './layout.js';
import type { Section } from './sections.js';

interface Props {
  rows: readonly Row[];
  current: Section | undefined;
  onJump(top: number): void;
}

/** The page's sections, by tier. */
export function Outline({ rows, current, onJump }: Props): JSX.Element {
  const headings = useMemo(() => rows.filter(({ kind }) => kind === 'heading'), [rows]);
  return (
    <nav aria-label="Sections">
      {[...groupBy(headings, ({ section }) => section.tier)].map(([tier, group]) => (
        <div key={tier}>
          <h3>{tier}</h3>
          {group.map(({ section, top, height }) => (
            <button
              type="button"
              key={section.key}
              aria-current={section === current}
              onClick={() => onJump(top + height - 68)}
            >
              {section.title}
              <small>{section.ids.length}</small>
            </button>
          ))}
        </div>
      ))}
    </nav>
  );
}
