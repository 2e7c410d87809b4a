import 'reflect-metadata';
import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import multipart from '@fastify/multipart';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Log, Settings } from '#runtime';
import type { Store } from '#store';
import { requireDeclaredRoutes, type DeclaredRoute } from './access/endpoint.js';
import { RateLimits } from './access/rate-limits.js';
import { Enrolment } from './accounts/enrolment.js';
import { ApiModule } from './api.module.js';
import { API_PREFIX, Context } from './context.js';
import { PUBLIC_PAGE } from './documents/documents.js';
import { acceptJsonBodies } from './http/body.js';
import { prepareDraining } from './http/draining.js';
import { logRequests, nestLogger } from './http/logging.js';
import { DOCS_PATH, OPENAPI_PATH, serveOpenApi } from './http/openapi.js';
import { ProblemFilter } from './http/problem.filter.js';
import { KEEP_ALIVE_MS, requestIds, serveBehindProxy } from './http/proxy.js';
import { ValidationPipe } from './http/validation.js';
import { isWebRoute, serveWebApp } from './web/web-app.js';

export { API_PREFIX, DOCS_PATH, OPENAPI_PATH };

export interface Api {
  readonly http: FastifyInstance;
  readonly routes: readonly DeclaredRoute[];
  /** Undefined once there is an administrator. */
  issueSetupToken(): Promise<string | undefined>;
  /** Refuses new requests, and waits for those under way for however long they take. */
  close(): Promise<void>;
}

/** Long enough for the largest upload on a slow line. */
const REQUEST_TIMEOUT_MS = 60 * 60 * 1000;

const CONTENT_POLICY = {
  defaultSrc: ["'self'"],
  styleSrc: ["'self'", "'unsafe-inline'"],
  imgSrc: ["'self'", 'data:'],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

/** The API, ready but not yet listening. The caller owns the store. */
export async function createApi(settings: Settings, store: Store, log: Log): Promise<Api> {
  const problems = new ProblemFilter(log);
  const adapter = new FastifyAdapter({
    genReqId: requestIds(settings.SHINSA_TRUSTED_PROXIES),
    keepAliveTimeout: KEEP_ALIVE_MS,
    trustProxy: settings.SHINSA_TRUSTED_PROXIES.length > 0 && settings.SHINSA_TRUSTED_PROXIES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    // Draining has come first, and answers with a problem document.
    forceCloseConnections: true,
    return503OnClosing: false,
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) => {
      // No hook has run.
      problems.send(error, request, reply.header('x-request-id', request.id));
    },
  });
  const http = adapter.getInstance<FastifyInstance>();
  const routes = requireDeclaredRoutes(
    http,
    (url) => isWebRoute(url) || url === OPENAPI_PATH || url.startsWith(DOCS_PATH),
  );
  logRequests(http, log);
  serveBehindProxy(http, settings, log);
  const drain = prepareDraining(http);
  acceptJsonBodies(http);
  await http.register(helmet, {
    hsts: false,
    contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY },
  });
  await http.register(cookie);
  const limits = new RateLimits(settings.SHINSA_RATE_LIMITS);
  http.addHook('onRequest', (request, reply, proceed) => {
    const refusal = limits.admit(request);
    if (refusal) problems.send(refusal, request, reply);
    else proceed();
  });
  await http.register(multipart);
  await serveWebApp(http);

  const root = ApiModule.with(new Context(settings, log), store, limits);
  const options = { logger: nestLogger(log), bodyParser: false, abortOnError: false };
  const app = await NestFactory.create<NestFastifyApplication>(root, adapter, options);
  app.setGlobalPrefix(API_PREFIX, { exclude: ['health/live', 'health/ready', PUBLIC_PAGE] });
  app.useGlobalFilters(problems).useGlobalPipes(new ValidationPipe());
  serveOpenApi(app);
  await app.init();
  await http.ready();
  return {
    http,
    routes,
    issueSetupToken: () => app.get(Enrolment).issueSetupToken(),
    close: () => drain().then(() => app.close()),
  };
}
