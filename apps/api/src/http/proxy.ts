import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { BlockList, isIPv6 } from 'node:net';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Log, Settings } from '#runtime';

/** Longer than proxies keep an idle connection (600 s at the most), so that none sends into one that we are closing. */
export const KEEP_ALIVE_MS = 620_000;

const REQUEST_ID = /^[\w.:=-]{1,128}$/;
/** Without includeSubDomains: the names below ours are not ours to bind. */
const HSTS = 'max-age=31536000';

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIPv6(address) ? 'ipv6' : 'ipv4');

/** Takes a trusted proxy's X-Request-Id if it is well formed, and otherwise makes one. */
export function requestIds(trustedProxies: readonly string[]): (request: IncomingMessage) => string {
  const trusted = new BlockList();
  for (const [address = '', bits] of trustedProxies.map((network) => network.split('/'))) {
    if (bits === undefined) trusted.addAddress(address, familyOf(address));
    else trusted.addSubnet(address, Number(bits), familyOf(address));
  }
  return ({ headers: { 'x-request-id': given }, socket }) => {
    if (typeof given !== 'string' || !REQUEST_ID.test(given)) return randomUUID();
    const peer = socket.remoteAddress ?? '';
    return trusted.check(peer, familyOf(peer)) ? given : randomUUID();
  };
}

/** Whether users reach us over TLS: by the setting, or else by a trusted proxy's word. */
export function isSecure(request: FastifyRequest, { SHINSA_PUBLIC_URL }: Settings): boolean {
  return SHINSA_PUBLIC_URL?.startsWith('https:') ?? request.protocol === 'https';
}

export function serveBehindProxy(fastify: FastifyInstance, settings: Settings, log: Log): void {
  if (settings.SHINSA_TRUSTED_PROXIES.length > 0 && settings.SHINSA_PUBLIC_URL === undefined) {
    log.warn("SHINSA_PUBLIC_URL is not set, so notices will bear this server's own address for good, not the proxy's");
  }
  fastify.addHook('onRequest', (request, reply, proceed) => {
    if (isSecure(request, settings)) reply.header('strict-transport-security', HSTS);
    proceed();
  });
}
