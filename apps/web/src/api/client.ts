import createClient from 'openapi-fetch';
import type { paths } from '../generated/api.js';
import { language } from '../language/language.js';
import { Failure, failureOf } from './failure.js';
import { once } from './once.js';

export const API = '/api/v1';

async function exchange(request: Request): Promise<Response> {
  const response = await fetch(request).catch((error: unknown) => {
    throw request.signal.aborted ? error : new Failure(0);
  });
  if (!response.ok) throw failureOf(response.status, await response.text());
  return response;
}

/** Gives a successful response, or throws a `Failure`. */
export async function send(request: Request): Promise<Response> {
  request.headers.set('accept-language', language.get());
  if (request.method !== 'POST') return exchange(request);
  return once(`${request.url}\n${await request.clone().text()}`, (key) => {
    request.headers.set('idempotency-key', key);
    return exchange(request);
  });
}

export const api = createClient<paths>({ baseUrl: API, fetch: send });

/** The body of an answer. A refusal has been thrown by then. */
export async function answer<Data>(call: Promise<{ data?: Data }>): Promise<Data> {
  return (await call).data as Data;
}

export const byId = (id: string): { params: { path: { id: string } } } => ({ params: { path: { id } } });
