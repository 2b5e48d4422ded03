import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ApplyAnswer, UpdatedFile } from '../../preview/server/api.js';
import { type Batch, review, write } from './apply.js';
import type { Edit } from './draft.js';
import { exportCss, exportJson } from './export.js';
import type { EditStore } from './store.js';

interface Props {
  store: EditStore;
  edits: Edit[];
  onClose(status?: string): void;
}

interface DialogProps {
  title: string;
  actions: ComponentChildren;
  children: ComponentChildren;
  onClose(): void;
}

function Dialog({ title, actions, children, onClose }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      class="sy-dialog"
      ref={dialog}
      aria-label={title}
      onClose={() => onClose()}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <h2>{title}</h2>
      <div class="sy-body">{children}</div>
      <div class="sy-line">
        <button type="button" class="sy-button sy-end" onClick={() => dialog.current?.close()}>
          Close
        </button>
        {actions}
      </div>
    </dialog>
  );
}

function FileDiff({ file, shared, edits }: UpdatedFile): JSX.Element {
  return (
    <div class="sy-diff">
      <h4>{file}</h4>
      {shared.length > 0 && <p class="sy-shared">Shared with {shared.join(', ')}</p>}
      {edits.map(({ token, variable, line, before, after }) => (
        <div key={variable}>
          <p class="sy-muted">
            {token}, line {line}
          </p>
          <del>{before}</del>
          <ins>{after}</ins>
        </div>
      ))}
    </div>
  );
}

/** The diff says itself which files are shared. */
function notesOf({ updated, notes = [] }: ApplyAnswer & { ok: true }): string[] {
  return notes.filter((note) => !updated.some(({ file }) => note.startsWith(`${file} is shared with`)));
}

function BatchDiff({ brand, theme, answer }: Batch): JSX.Element {
  return (
    <section>
      <h3>
        {brand} · {theme}
      </h3>
      {!answer.ok && (
        <p class="sy-fault" role="alert">
          {answer.error}
        </p>
      )}
      {answer.ok && answer.updated.length === 0 && <p class="sy-note">The files have these values already.</p>}
      {answer.ok && answer.updated.map((file) => <FileDiff key={file.file} {...file} />)}
      {answer.ok &&
        notesOf(answer).map((note) => (
          <p key={note} class="sy-note">
            {note}
          </p>
        ))}
    </section>
  );
}

export function ApplyDialog({ store, edits, onClose }: Props): JSX.Element {
  const [batches, setBatches] = useState<Batch[]>();
  const [isWriting, setIsWriting] = useState(false);
  const [written, setWritten] = useState(0);
  useEffect(() => void review(store, edits).then(setBatches), []);

  async function confirm(reviewed: Batch[]): Promise<void> {
    setIsWriting(true);
    const left = await write(store, reviewed);
    if (left.length === 0) return onClose('Files written');
    setWritten(reviewed.length - left.length);
    setBatches(left);
    setIsWriting(false);
  }

  const isReady = batches?.every(({ answer }) => answer.ok) && !isWriting;
  const action = (
    <button type="button" class="sy-button sy-primary" disabled={!isReady} onClick={() => batches && confirm(batches)}>
      {isWriting ? 'Writing…' : 'Write to files'}
    </button>
  );
  return (
    <Dialog title="Review changes" actions={action} onClose={onClose}>
      {!batches && (
        <p class="sy-note" role="status">
          Compiling with your edits…
        </p>
      )}
      {written > 0 && <p class="sy-shared">The edits of the other themes were written. These were not.</p>}
      {batches?.map((batch) => (
        <BatchDiff key={batch.brand + batch.theme} {...batch} />
      ))}
    </Dialog>
  );
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export function ExportDialog({ store, edits, onClose }: Props): JSX.Element {
  const files = [
    { kind: 'JSON', name: 'token-edits.json', text: exportJson(store, edits) },
    { kind: 'CSS', name: 'token-edits.css', text: exportCss(store, edits) },
  ];
  const actions = files.map(({ kind, name, text }) => (
    <button type="button" key={kind} class="sy-button sy-primary" onClick={() => download(name, text)}>
      Download {kind}
    </button>
  ));
  return (
    <Dialog title="Export edits" actions={actions} onClose={onClose}>
      {files.map(({ kind, text }) => (
        <section key={kind}>
          <h3>{kind}</h3>
          <textarea
            readOnly
            rows={9}
            aria-label={kind}
            value={text}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </section>
      ))}
    </Dialog>
  );
}
