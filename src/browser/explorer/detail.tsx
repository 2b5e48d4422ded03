import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CatalogToken } from '../../preview/catalog/types.js';
import { gradeOf } from './contrast.js';
import { Copy } from './copy.js';
import { Picture } from './pictures.js';
import type { Scene } from './scene.js';
import { titleOf } from './sections.js';
import { Stage } from './stage.js';

const MOST_USERS = 12;

interface Props {
  scene: Scene;
  token: CatalogToken;
  onOpen(id: string): void;
}

function Part({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

function Chip({ token, css }: { token: CatalogToken; css: string | undefined }): JSX.Element | null {
  return token.type === 'color' ? <i class="chip" style={{ backgroundColor: css }} /> : null;
}

/** A private token has no page of its own. */
function Link({ scene, id, onOpen }: Omit<Props, 'token'> & { id: string }): JSX.Element {
  const token = scene.token(id);
  if (!token) return <code>{id}</code>;
  return (
    <button type="button" class="link" onClick={() => onOpen(id)}>
      <Chip token={token} css={scene.shown(token).css} />
      {id}
    </button>
  );
}

function Table({ rows }: { rows: [name: string, value: ComponentChildren][] }): JSX.Element {
  return (
    <dl>
      {rows.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Contrast({ scene, token }: Props): JSX.Element | null {
  const { contrast } = scene.shown(token);
  if (!contrast) return null;
  const row = (name: string, ratio: number): [string, JSX.Element] => [
    `On ${name}`,
    <>
      {ratio.toFixed(2)}:1 <em data-grade={gradeOf(ratio)}>{gradeOf(ratio)}</em>
    </>,
  ];
  const own = contrast.ground && token.ground ? [row(token.ground, contrast.ground)] : [];
  return (
    <Part title="Contrast">
      <Table rows={[...own, row('white', contrast.white), row('black', contrast.black)]} />
    </Part>
  );
}

function References({ scene, token, onOpen }: Props): JSX.Element {
  const { chain, written, css, isEdited } = scene.shown(token);
  const users = useMemo(
    () => scene.brand.tokens.filter((other) => scene.shown(other).written.includes(`{${token.id}}`)),
    [scene, token],
  );
  const item = (id: string): JSX.Element => (
    <li key={id}>
      <Link scene={scene} id={id} onOpen={onOpen} />
    </li>
  );
  const used = [...new Set(chain ? [] : written.match(/(?<=\{)[^{}"]+(?=\})/g))].filter((id) => scene.token(id));
  return (
    <>
      {chain && !isEdited && (
        <Part title="Alias chain">
          <ol class="chain">
            {chain.map(item)}
            <li>
              <code>{css}</code>
            </li>
          </ol>
        </Part>
      )}
      {used.length > 0 && (
        <Part title="Uses">
          <ul>{used.map(item)}</ul>
        </Part>
      )}
      {users.length > 0 && (
        <Part title="Used by">
          <ul>{users.slice(0, MOST_USERS).map(({ id }) => item(id))}</ul>
          {users.length > MOST_USERS && <p>and {users.length - MOST_USERS} more</p>}
        </Part>
      )}
    </>
  );
}

/** All that is known of one token. Its children are the control that edits it. */
export function Detail(props: Props & { onClose(): void; children: ComponentChildren }): JSX.Element {
  const { scene, token, onClose, children } = props;
  const { css, parts, source } = scene.shown(token);
  const themes = token.values.map(({ state, css }): [string, JSX.Element] => [
    state,
    <>
      <Chip token={token} css={css} />
      {css ?? 'No value'}
    </>,
  ]);
  return (
    <aside id="detail" tabIndex={-1} aria-label="Token details">
      <div class="top">
        <small>{[scene.brand.name, token.tier, titleOf(token.type)].join(' · ')}</small>
        <button type="button" class="quiet" aria-label="Close details" onClick={onClose}>
          ✕
        </button>
      </div>
      <h2>{token.id}</h2>
      {token.description && <p>{token.description}</p>}
      {token.deprecated && <p class="deprecated">Deprecated{token.deprecated !== true && `: ${token.deprecated}`}</p>}
      <Stage scene={scene}>
        <Picture key={token.id} scene={scene} token={token} />
      </Stage>
      <div class="copies">
        {token.class && <Copy label="Class" text={token.class} />}
        {token.variable && <Copy label="Variable" text={`var(${token.variable})`} />}
        {token.variable && css && <Copy label="Value" text={css} />}
        <Copy label="Source" text={`${source.file}:${source.line}`} />
      </div>
      {source.shared && <p class="note">Other brands share this file.</p>}
      {children && (
        <section class="edit" aria-label="Edit">
          {children}
        </section>
      )}
      <References {...props} />
      <Contrast {...props} />
      {parts && (
        <Part title="Properties">
          <Table rows={parts} />
        </Part>
      )}
      {themes.length > 1 && !parts && (
        <Part title="By theme">
          <Table rows={themes} />
        </Part>
      )}
    </aside>
  );
}
