import type { FastifyRequest } from 'fastify';
import { HttpProblem } from '../http/problem.js';

export const SAFE_METHODS = ['GET', 'HEAD'];

/** Browsers set both headers themselves, and no page can. Programs send neither. */
function provenance({ headers, protocol, host }: FastifyRequest, publicUrl?: string): 'ours' | 'foreign' | 'unstated' {
  const { 'sec-fetch-site': site, origin } = headers;
  if (site !== undefined) return site === 'same-origin' ? 'ours' : 'foreign';
  if (origin === undefined) return 'unstated';
  return origin === (publicUrl ?? `${protocol}://${host}`) ? 'ours' : 'foreign';
}

/**
 * Against cross-site request forgery. A change made with the cookie must show that it comes from our own pages.
 * One that needs no login, such as signing in, must not come from another's.
 */
export function refuseCrossSite(request: FastifyRequest, usesCookie: boolean, publicUrl: string | undefined): void {
  if (SAFE_METHODS.includes(request.method)) return;
  const from = provenance(request, publicUrl);
  if (from === 'ours' || (from === 'unstated' && !usesCookie)) return;
  throw new HttpProblem(403, 'cross-site', {
    ja: '他のサイトからの操作は受け付けません。プログラムからは API トークンを使うか、Origin ヘッダーにこのサーバーのアドレスを指定してください。',
    en: "Requests from other sites are refused. A program uses an API token, or sends this server's address as Origin.",
  });
}
