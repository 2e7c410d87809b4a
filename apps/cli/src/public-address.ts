import { isIPv6 } from 'node:net';
import type { Settings } from '#runtime';

/** A server can listen on these, but a browser cannot open them. */
const EVERY_INTERFACE = ['0.0.0.0', '::'];

/** Where a browser finds the server. */
export function publicAddress({ SHINSA_PUBLIC_URL, SHINSA_HOST, PORT }: Settings, port = PORT): string {
  const host = EVERY_INTERFACE.includes(SHINSA_HOST) ? 'localhost' : SHINSA_HOST;
  return SHINSA_PUBLIC_URL ?? `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
