import type { ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { HttpProblem } from './problem.js';

const stopping = (): HttpProblem =>
  new HttpProblem(
    503,
    'unavailable',
    {
      ja: 'サーバーは停止処理中です。少し待ってから、同じ Idempotency-Key で再送してください。',
      en: 'The server is stopping. Send this again shortly, with the same Idempotency-Key.',
    },
    { 'retry-after': '2', connection: 'close' },
  );

/**
 * Gives the function that refuses new requests and waits for those under way. The port stays open meanwhile, so that
 * a load balancer sees a server that is alive and not ready.
 */
export function prepareDraining(http: FastifyInstance): () => Promise<void> {
  const underWay = new Set<ServerResponse>();
  let draining = false;
  http.server.prependListener('request', (_request, response: ServerResponse) => {
    underWay.add(response.once('close', () => underWay.delete(response)));
  });
  http.addHook('onRequest', (request, _reply, done) => {
    done(draining && request.routeOptions.url !== '/health/live' ? stopping() : undefined);
  });
  return async () => {
    draining = true;
    await Promise.all([...underWay].map((response) => new Promise((resolve) => response.once('close', resolve))));
  };
}
