import type { HotPayload, ViteDevServer } from 'vite';
import type { OverlayError } from './report.js';

export interface Overlay {
  show(error: OverlayError): void;
  /** Shows the fault again, if there is one. */
  restore(): void;
  clear(): void;
}

/** Vite has no message that closes the overlay, but any update does. */
const EMPTY_UPDATE: HotPayload = { type: 'update', updates: [] };

/** Keeps a fault in Vite's overlay, on the pages that are open and on those that open later. */
export function createOverlay({ ws }: ViteDevServer): Overlay {
  let shown: OverlayError | undefined;

  function restore(): void {
    // Vite holds an error that nobody hears for the next page, even one that opens after the fix.
    if (shown && ws.clients.size > 0) ws.send({ type: 'error', err: shown });
  }

  ws.on('connection', (socket) => {
    if (shown) socket.send(JSON.stringify({ type: 'error', err: shown }));
  });

  return {
    restore,
    show(error: OverlayError): void {
      // A page reloads if its first update finds an overlay, so it gets one before the overlay.
      if (!shown) ws.send(EMPTY_UPDATE);
      shown = error;
      restore();
    },
    clear(): void {
      if (shown) ws.send(EMPTY_UPDATE);
      shown = undefined;
    },
  };
}
