import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { type Diagnostic, error, messageOf } from '../../diagnostics/diagnostic.js';
import type { PreviewHandler } from './options.js';

export interface PreviewServer {
  /** Its origin. */
  url: string;
  close(): Promise<void>;
}

/** An address that stands for all of a machine's is not one to open. */
const OPENED_AS = new Map([
  ['0.0.0.0', '127.0.0.1'],
  ['::', '::1'],
]);

function listenFault(thrown: unknown, host: string, port: number): Diagnostic {
  if ((thrown as NodeJS.ErrnoException).code === 'EADDRINUSE')
    return error('invalid-usage', `Port ${port} is already in use on ${host}`, {
      hint: 'Stop what is using it, or choose another with --port. --port 0 picks a free one.',
    });
  return error('invalid-usage', `Cannot listen on ${host}, port ${port}: ${messageOf(thrown)}`, {
    hint: 'Give --host an address of this machine, and --port a number above 1023.',
  });
}

export async function serve(handler: PreviewHandler, host: string, port: number): Promise<PreviewServer | Diagnostic> {
  const server = createServer(handler);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (thrown) {
    return listenFault(thrown, host, port);
  }
  const name = OPENED_AS.get(host) ?? host;
  return {
    url: `http://${isIPv6(name) ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`,
    async close(): Promise<void> {
      const closed = new Promise((resolve) => server.close(resolve));
      await handler.close();
      // The answer to an apply that has just ended is still to be sent.
      await new Promise((resolve) => setImmediate(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
