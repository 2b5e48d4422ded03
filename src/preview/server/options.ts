import type { IncomingMessage, ServerResponse } from 'node:http';
import type { WatchEvent } from '../../watch/watch-project.js';

export interface PreviewOptions {
  /** The only folder that is written in, relative to the project root. The tokens folder by default. */
  writeRoot?: string;
  /** Origins besides the server's own that may read the tokens and apply edits. */
  allowOrigins?: readonly string[];
  /** Names besides loopback and the connection's own address that a `Host` header may have. */
  hosts?: readonly string[];
  /** Called with the files of each apply that wrote something. */
  onApplied?: (files: string[]) => void;
}

/** What `createPreviewHandler(options)` in handler.ts gives. `request.url` is taken to be below the mount point. */
export interface PreviewHandler {
  (request: IncomingMessage, response: ServerResponse): void;
  /** Takes each event of `watchProject`. */
  update(event: WatchEvent): void;
  /** Ends the event streams, and waits for an apply that is under way. */
  close(): Promise<void>;
}
