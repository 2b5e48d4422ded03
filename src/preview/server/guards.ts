import type { IncomingMessage } from 'node:http';
import { isIPv4 } from 'node:net';
import type { PreviewOptions } from './options.js';

const AUTHORITY = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d+))?$/;

/** `name` is a host name or an address, without brackets. */
export function isLoopback(name: string): boolean {
  return name === 'localhost' || name === '::1' || (isIPv4(name) && name.startsWith('127.'));
}

function authorityOf({ headers }: IncomingMessage): string {
  return String(headers.host ?? headers[':authority'] ?? '').toLowerCase();
}

function isSecure({ socket }: IncomingMessage): boolean {
  return 'encrypted' in socket;
}

/** A page that has pointed its own domain at this machine is on its "own" origin, and only its `Host` gives it away. */
export function hasOwnHost(request: IncomingMessage, { hosts = [] }: PreviewOptions): boolean {
  const [, address, name = address, port = isSecure(request) ? '443' : '80'] =
    AUTHORITY.exec(authorityOf(request)) ?? [];
  const { localAddress = '', localPort } = request.socket;
  if (name === undefined || Number(port) !== localPort) return false;
  return (
    isLoopback(name) ||
    name === localAddress.replace(/^::ffff:/, '') ||
    hosts.some((host) => host.toLowerCase() === name)
  );
}

/** The request's origin, if it is the server's own or an allowed one. */
export function allowedOrigin(request: IncomingMessage, { allowOrigins = [] }: PreviewOptions): string | undefined {
  const { origin } = request.headers;
  const own = `${isSecure(request) ? 'https' : 'http'}://${authorityOf(request)}`;
  return origin !== undefined && (origin === own || allowOrigins.includes(origin)) ? origin : undefined;
}
