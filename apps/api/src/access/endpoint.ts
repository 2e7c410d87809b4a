import { applyDecorators, HttpCode } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import {
  ApiBearerAuth,
  ApiCookieAuth,
  ApiHeader,
  ApiOperation,
  ApiParam,
  ApiResponse,
  type ApiOperationOptions,
} from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import type { z } from 'zod';
import type { Role } from '#kernel';
import { problemSchema } from '../http/problem.js';
import type { SubjectKind } from './subjects.js';

export interface EndpointRules {
  readonly summary: string;
  /** `anyone` needs no login; `member` is any role. */
  readonly allow: 'anyone' | 'member' | readonly Role[];
  /** What `:id` names. A caller who may not see it gets 404, before the role is looked at. */
  readonly on?: SubjectKind;
  /** A 201 records something, and takes an Idempotency-Key. */
  readonly status: 200 | 201 | 204;
  /** The JSON answer, if there is one. */
  readonly answer?: z.ZodType;
  /** The media type of an answer that is not JSON. */
  readonly file?: string;
  /** Describes a body that no one schema does, such as a form with files. */
  readonly body?: ApiOperationOptions['requestBody'];
  /** The handler reads the body itself, so nothing is taken in before the caller is known. */
  readonly readsOwnBody?: true;
}

declare module 'fastify' {
  interface FastifyContextConfig {
    endpoint?: EndpointRules;
  }
}

export const READERS = ['designer', 'reviewer', 'clerk', 'auditor'] as const satisfies Role[];

/** States a route's permission and its answer once, for the guard and for OpenAPI. */
export function Endpoint(rules: EndpointRules): MethodDecorator {
  const { summary, allow, on, status, answer, file, body } = rules;
  const who = typeof allow === 'string' ? allow : allow.join(', ');
  return applyDecorators(
    RouteConfig({ endpoint: rules }),
    HttpCode(status),
    ApiOperation({ summary, description: `Open to: ${who}.`, ...(body && { requestBody: body }) }),
    ApiResponse({
      status,
      description: 'Success',
      ...(file
        ? { content: { [file]: { schema: { type: 'string', format: 'binary' } } } }
        : { standardSchema: answer }),
    }),
    ApiResponse({ status: 'default', description: 'A problem', standardSchema: problemSchema }),
    ...(allow === 'anyone' ? [] : [ApiBearerAuth(), ApiCookieAuth()]),
    ...(on
      ? [ApiParam({ name: 'id', description: `The ${on}'s id`, schema: { type: 'string', format: 'uuid' } })]
      : []),
    ...(status === 201 ? [ApiHeader({ name: 'Idempotency-Key', required: false })] : []),
  );
}

export interface DeclaredRoute extends EndpointRules {
  readonly method: string;
  readonly url: string;
}

/**
 * Deny by default: adding a route that states no permission throws, and so stops the start-up.
 * The returned list fills as routes are added.
 */
export function requireDeclaredRoutes(fastify: FastifyInstance, isStatic: (url: string) => boolean): DeclaredRoute[] {
  const routes: DeclaredRoute[] = [];
  fastify.addHook('onRoute', ({ method, url, config }) => {
    if (isStatic(url)) return;
    const rules = config?.endpoint;
    if (!rules) throw new Error(`${String(method)} ${url} states no permission`);
    if (url.includes(':id') !== (rules.on !== undefined)) throw new Error(`${url} must say what its :id names`);
    if (method !== 'HEAD') routes.push({ ...rules, method: String(method), url });
  });
  return routes;
}
