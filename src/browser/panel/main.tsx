import { render } from 'preact';
import { Connection } from './connection.js';
import controlsCss from './controls.css';
import panelCss from './panel.css';
import { Panel } from './panel.js';
import { EditStore } from './store.js';

const TAG = 'synapse-panel';
/** An app takes these for its shortcuts, and cannot see that their target is an input. */
const PRIVATE_EVENTS = ['keydown', 'keyup', 'keypress', 'input', 'click', 'pointerdown', 'mousedown'];

function mount(script: HTMLScriptElement): void {
  if (document.querySelector(TAG)) return;
  const server = new URL('.', script.src).href;
  const host = document.createElement(TAG);
  const shadow = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(controlsCss + panelCss);
  shadow.adoptedStyleSheets = [sheet];
  for (const type of PRIVATE_EVENTS) shadow.addEventListener(type, (event) => event.stopPropagation());
  // Outside the body, it changes no `:last-child`, and outlives a router that swaps the body.
  document.documentElement.append(host);
  render(
    <Panel store={new EditStore(server)} connection={new Connection(server)} brand={script.dataset.brand} />,
    shadow,
  );
}

// A module has no `currentScript`.
const script = (document.currentScript ?? document.querySelector('script[src$="/panel.js"]')) as HTMLScriptElement;
if (document.readyState === 'loading') addEventListener('DOMContentLoaded', () => mount(script));
else mount(script);
