import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '#runtime';

const ASSETS = '/assets/';
/** The assets lie in one folder, so a name that could lead out of it names nothing. */
const FILE_NAME = /^[\w-]+(\.[\w-]+)+$/;
const HASHED = /-[\w-]{8}\.\w+$/;
const ANY_PAGE = '/*';
/** What lies under these is never a page of the app, so that a wrong address there is a 404. */
const NOT_A_PAGE = /^\/(api|health|metrics|n|assets)([/?]|$)|^[^?]*\.\w+(\?|$)/;

export const isWebRoute = (url: string): boolean => url === ANY_PAGE || url.startsWith(ASSETS);

/** Nothing inline runs, and nothing comes from another host. The one frame is our own, for a PDF. */
function pagePolicy(styleNonce: string): string {
  const own = ['script', 'worker', 'connect', 'font', 'frame'].map((kind) => `${kind}-src 'self'`);
  const none = ['default-src', 'base-uri', 'form-action', 'frame-ancestors'].map((name) => `${name} 'none'`);
  return [...none, ...own, "img-src 'self' data:", `style-src 'self' 'nonce-${styleNonce}'`].join('; ');
}

async function serveAssets(http: FastifyInstance): Promise<void> {
  const root = packagePath('dist', 'web', 'assets');
  await http.register(fastifyStatic, { root, serve: false, preCompressed: true, suppressWarning: true });
  http.get<{ Params: { name: string } }>(`${ASSETS}:name`, ({ params: { name } }, reply) => {
    if (!FILE_NAME.test(name)) reply.callNotFound();
    else void reply.sendFile(name, { cacheControl: HASHED.test(name), immutable: true, maxAge: '1y' });
  });
}

/** The built web app. Every page is the same document, and the browser reads the address. */
export async function serveWebApp(http: FastifyInstance): Promise<void> {
  await serveAssets(http);
  http.get(ANY_PAGE, async (request, reply) => {
    if (NOT_A_PAGE.test(request.url)) {
      reply.callNotFound();
      return reply;
    }
    const nonce = randomBytes(16).toString('base64');
    const page = await readFile(packagePath('dist', 'web', 'index.html'), 'utf8');
    return reply
      .header('content-security-policy', pagePolicy(nonce))
      .type('text/html; charset=utf-8')
      .send(page.replace('STYLE_NONCE', nonce));
  });
}
