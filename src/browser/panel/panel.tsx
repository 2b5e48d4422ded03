import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Connection } from './connection.js';
import { Editor } from './editor.js';
import { Icon } from './icon.js';
import { readStored, writeStored } from './storage.js';
import { type EditStore, useEdits } from './store.js';
import { useProject } from './use-project.js';

interface Props {
  store: EditStore;
  connection: Connection;
  /** The brand that the script tag names. */
  brand?: string;
}

function useStoredFlag(key: string): [boolean, (value: boolean) => void] {
  const [value, setValue] = useState(readStored(key) === true);
  const store = (next: boolean): void => {
    writeStored(key, next || undefined);
    setValue(next);
  };
  return [value, store];
}

export function Panel({ store, connection, brand }: Props): JSX.Element {
  useEdits(store);
  const [isOpen, setIsOpen] = useStoredFlag('synapse:open');
  const [isLeft, setIsLeft] = useStoredFlag('synapse:left');
  // An app whose panel is never opened pays for no tokens and no stream.
  const isActive = useRef(false);
  isActive.current ||= isOpen || store.edits().length > 0;
  const project = useProject(store, connection, isActive.current, brand);
  const count = store.edits(project.brand).length;
  const root = useRef<HTMLDivElement>(null);
  const wasToggled = useRef(false);
  const toggle = (): void => {
    wasToggled.current = true;
    setIsOpen(!isOpen);
  };

  // In the top layer, no z-index or transform of the app's has a hold on it.
  useLayoutEffect(() => root.current?.showPopover(), []);
  useLayoutEffect(() => {
    if (wasToggled.current) root.current?.querySelector<HTMLElement>('.sy-launcher, aside')?.focus();
  }, [isOpen]);
  useEffect(() => {
    const onKey = ({ altKey, shiftKey, code }: KeyboardEvent): void => {
      if (altKey && shiftKey && code === 'KeyS') toggle();
    };
    addEventListener('keyup', onKey, true);
    return () => removeEventListener('keyup', onKey, true);
  }, [isOpen]);
  useEffect(() => {
    if (project.fault) console.warn(`[synapse] ${project.fault}`);
  }, [project.fault]);

  return (
    <div class="sy-app" popover="manual" data-side={isLeft ? 'left' : 'right'} ref={root}>
      {isOpen ? (
        <aside aria-label="Design tokens" tabIndex={-1} onKeyDown={({ key }) => key === 'Escape' && toggle()}>
          <header class="sy-line">
            <span class="sy-mark">
              <Icon name="sliders" />
            </span>
            <h2>Design tokens</h2>
            <a class="sy-quiet sy-end" href={connection.server} target="_blank" rel="noreferrer">
              Explorer
            </a>
            <button
              type="button"
              class="sy-quiet"
              aria-label="Move to the other side"
              title="Move to the other side"
              onClick={() => setIsLeft(!isLeft)}
            >
              <Icon name="side" />
            </button>
            <button type="button" class="sy-quiet" aria-label="Close the panel" title="Close (Esc)" onClick={toggle}>
              <Icon name="close" />
            </button>
          </header>
          <Editor store={store} project={project} />
        </aside>
      ) : (
        <button
          type="button"
          class="sy-launcher"
          aria-label="Edit design tokens"
          title={project.fault ?? 'Edit design tokens (Alt+Shift+S)'}
          onClick={toggle}
        >
          <Icon name="sliders" />
          {(project.fault || count > 0) && <span>{project.fault ? '!' : count}</span>}
        </button>
      )}
    </div>
  );
}
