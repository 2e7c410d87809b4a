import type { LoggerService } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { telemetry, type Log } from '#runtime';

/** One line a request. It gives the route's pattern and its id, never the address as typed, a header or a body. */
export function logRequests(fastify: FastifyInstance, log: Log): void {
  fastify.addHook('onRequest', async (request, reply) => {
    reply.header('x-request-id', request.id).header('cache-control', 'no-store');
  });
  fastify.addHook('onResponse', async (request, reply) => {
    const route = request.routeOptions.url;
    const line = {
      requestId: request.id,
      method: request.method,
      route,
      subjectId: request.call?.subjectId,
      memberId: request.call?.memberId,
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
    };
    log[route?.startsWith('/health/') ? 'debug' : 'info'](line, 'request');
    telemetry.emit('requestAnswered', request.method, route, reply.statusCode, reply.elapsedTime / 1000);
  });
}

export function nestLogger(log: Log): LoggerService {
  const at = (level: 'debug' | 'warn' | 'error') => (message: unknown) => {
    log[level](String(message));
  };
  return { log: at('debug'), warn: at('warn'), error: at('error') };
}
