import type { JSX } from 'preact';
import { type Row, shortName } from './layout.js';
import { Picture } from './pictures.js';
import type { Scene } from './scene.js';

/** A token's path. Where there is too little room, its groups are cut and its own name stays. */
function Name({ id }: { id: string }): JSX.Element {
  const cut = id.lastIndexOf('.', id.length - 2) + 1;
  return (
    <span class="name">
      <span>
        <bdi>{id.slice(0, cut)}</bdi>
      </span>
      <b>{id.slice(cut)}</b>
    </span>
  );
}

interface Props {
  scene: Scene;
  id: string;
  row: Row;
  isOpen: boolean;
}

export function Cell({ scene, id, row, isOpen }: Props): JSX.Element {
  const { kind } = row;
  const token = scene.token(id);
  if (!token) return <div class="cell missing">{kind === 'ramp' ? '–' : `No ${id}`}</div>;
  const { css = 'No value', parts, isEdited } = scene.shown(token);
  const isBlock = parts && token.type !== 'typography';
  const value = isBlock
    ? (token.description ?? `${parts.length} ${parts.length === 1 ? 'property' : 'properties'}`)
    : css;
  return (
    <div
      class="cell"
      data-id={id}
      data-open={isOpen}
      data-edited={isEdited}
      data-deprecated={Boolean(token.deprecated)}
    >
      <Picture scene={scene} token={token} />
      <button type="button" aria-label={`${id}: ${value}`} aria-expanded={isOpen} title={id}>
        <Name id={shortName(row, id)} />
        <span class="value">{value}</span>
        {kind !== 'ramp' && <span class="usage">{token.class ?? token.variable}</span>}
      </button>
    </div>
  );
}
