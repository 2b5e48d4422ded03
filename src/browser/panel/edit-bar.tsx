import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { ApplyDialog, ExportDialog } from './dialogs.js';
import { type EditStore, useEdits } from './store.js';

/** Reset, export and apply, for the edits of one brand or of all. */
export function EditBar({ store, brand }: { store: EditStore; brand?: string }): JSX.Element {
  useEdits(store);
  const [open, setOpen] = useState<'apply' | 'export'>();
  const [status, setStatus] = useState<string>();
  const summary = useRef<HTMLSpanElement>(null);
  const edits = store.edits(brand);
  const isIdle = edits.length === 0;
  // The button that had the focus is about to be disabled.
  const finish = (outcome?: string): void => {
    setOpen(undefined);
    setStatus(outcome);
    if (outcome) setTimeout(() => summary.current?.focus());
  };
  const resetAll = (): void => {
    store.reset(edits);
    finish('No edits');
  };
  return (
    <div class="sy-bar sy-line">
      <span class="sy-name" role="status" tabIndex={-1} ref={summary}>
        {isIdle ? (status ?? 'No edits') : `${edits.length} ${edits.length === 1 ? 'edit' : 'edits'}`}
      </span>
      <button type="button" class="sy-button sy-end" disabled={isIdle} onClick={resetAll}>
        Reset all
      </button>
      <button type="button" class="sy-button" disabled={isIdle} onClick={() => setOpen('export')}>
        Export
      </button>
      {store.server !== undefined && (
        <button type="button" class="sy-button sy-primary" disabled={isIdle} onClick={() => setOpen('apply')}>
          Apply
        </button>
      )}
      {open === 'apply' && <ApplyDialog store={store} edits={edits} onClose={finish} />}
      {open === 'export' && <ExportDialog store={store} edits={edits} onClose={finish} />}
    </div>
  );
}
