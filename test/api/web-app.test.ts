import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { useSystem } from '../support/system.js';

const system = useSystem({ worker: false, cast: false });

const ASSETS = 'dist/web/assets';
const SCRIPT = /src="\/assets\/([^"]+\.js)"/.exec(readFileSync('dist/web/index.html', 'utf8'))[1];

/** Unlike fetch, this sends the path as it is written and leaves the body as it came. */
async function ask(path, headers = {}) {
  const response = await new Promise((resolve, reject) =>
    get(system.anyone.origin, { path, headers, agent: false }, resolve).on('error', reject),
  );
  const bytes = await buffer(response);
  return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
}

function expectProblem({ status, headers, text }, expected) {
  expect([status, headers['content-type'], headers['cache-control'], headers['content-encoding']]).toEqual([
    expected,
    expect.stringMatching(/^application\/problem\+json/),
    'no-store',
    undefined,
  ]);
  expect(JSON.parse(text)).toMatchObject({ status: expected, code: expect.any(String) });
}

test.each([
  '/',
  '/setup',
  '/notifications',
  '/api-like',
  '/organisations/00000000-0000-7000-8000-000000000000?tab=history',
  '/revisions/1?result=order-82.3/main&q=a.pdf',
  '/no/such/page',
])('%s gives the app under a strict content policy, never to be cached', async (path) => {
  const { status, headers, text } = await ask(path);
  expect(status).toBe(200);
  expect(headers).toMatchObject({
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
  });
  const [, nonce] = /name="style-nonce" content="([\w+/]{22}==)"/.exec(text);
  expect(headers['content-security-policy'].split('; ').sort()).toEqual([
    "base-uri 'none'",
    "connect-src 'self'",
    "default-src 'none'",
    "font-src 'self'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "frame-src 'self'",
    "img-src 'self' data:",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "worker-src 'self'",
  ]);
  expect((await ask(path)).text).not.toContain(nonce);
});

test('all that the page refers to is served from here, and cached for good', async () => {
  const addresses = [...(await ask('/')).text.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, address]) => address);
  expect(addresses).toContain(`/assets/${SCRIPT}`);
  for (const address of addresses) {
    const { status, headers } = await ask(address);
    expect([address, status, headers['cache-control']]).toEqual([
      expect.stringMatching(/^\/assets\//),
      200,
      'public, max-age=31536000, immutable',
    ]);
  }
});

test('a file without a hash in its name is not cached for good, and no answer of the API is cached', async () => {
  const unhashed = readdirSync(ASSETS).filter((name) => !/-[\w-]{8}\./.test(name));
  expect(unhashed).toEqual(['licenses.md']);
  for (const path of ['/assets/licenses.md', '/api/v1/setup', '/api/v1/openapi.json', '/health/live']) {
    const { status, headers } = await ask(path);
    expect([path, status, headers['cache-control']]).toEqual([path, 200, 'no-store']);
  }
});

test.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['gzip, deflate', 'gzip', gunzipSync],
  ['identity', undefined, (bytes) => bytes],
])('a browser that accepts %s gets the same script as %s', async (accepted, encoding, decode) => {
  const { headers, bytes } = await ask(`/assets/${SCRIPT}`, { 'accept-encoding': accepted });
  expect([headers['content-encoding'], headers['content-type'], headers.vary]).toEqual([
    encoding,
    expect.stringContaining('javascript'),
    expect.stringMatching(/accept-encoding/i),
  ]);
  expect(decode(bytes).equals(readFileSync(`${ASSETS}/${SCRIPT}`))).toBe(true);
});

test.each([
  '/api',
  '/api?a=b',
  '/api/v1/nothing',
  '/api/v2/me',
  '/health',
  '/health/nothing',
  '/n',
  '/n/a/b',
  '/assets',
  '/assets/',
  '/assets/gone-00000000.js',
  '/favicon.ico',
  '/package.json',
])('%s is no page, but a 404 problem', async (path) => {
  expectProblem(await ask(path, { 'accept-encoding': 'br, gzip' }), 404);
});

test.each([
  '/assets/../index.html',
  '/assets/../../../package.json',
  '/assets/%2e%2e/%2e%2e/%2e%2e/package.json',
  '/assets/..%2f..%2f..%2fpackage.json',
  '/assets/..%5c..%5c..%5cpackage.json',
  '/assets/a/../../../.stamp',
  '/assets//package.json',
  `/assets/${SCRIPT}%00`,
  '/../package.json',
])('%s reaches nothing outside the assets', async (path) => {
  expectProblem(await ask(path), 404);
});

test('a page takes no POST', async () => {
  expect((await fetch(`${system.anyone.origin}/setup`, { method: 'POST' })).status).toBe(404);
});
