import { createApi } from '#api';
import { readSettings } from '#runtime';
import { PASSWORD } from '../support/people.js';
import { useSystem } from '../support/system.js';
import { caller, tlsProxy } from '../support/tls-proxy.js';
import { decided } from '../support/work.js';

// The system's own API trusts no proxy. Beside it, on the same store, is one that trusts the proxy's address.
const system = useSystem();
const [CLIENT, OTHER_CLIENT] = ['127.0.0.2', '127.0.0.3'];
const UUID = /^[\da-f-]{36}$/;
let proxy, upstream, trusting;

async function behindProxy(environment) {
  const settings = readSettings({ SHINSA_TRUSTED_PROXIES: '127.0.0.1/32,::1', ...environment });
  const api = await createApi(settings, system.store, system.log);
  system.stops.unshift(() => api.close());
  return (upstream = await api.http.listen({ host: '127.0.0.1', port: 0 }));
}

beforeAll(async () => {
  proxy = await tlsProxy(() => upstream);
  system.stops.unshift(proxy.close);
  trusting = await behindProxy();
});

const signIn = (call, options = {}, email = system.designer.email, password = PASSWORD) =>
  call('POST', '/sessions', { body: { email, password }, ...options });

async function expectSecureLogin() {
  const { headers } = await signIn(proxy.call, { headers: { origin: proxy.origin } });
  expect(headers['set-cookie'][0]).toMatch(/; Secure/);
  expect(headers['strict-transport-security']).toBe('max-age=31536000');
  const cookie = headers['set-cookie'][0].split(';')[0];
  const create = async (origin) =>
    (await proxy.call('POST', '/projects', { body: { name: '試験ビル' }, headers: { cookie, origin } })).status;
  expect(await create(proxy.origin)).toBe(201);
  expect(await create(proxy.origin.replace('https', 'http'))).toBe(403);
  expect(await create('https://other.example')).toBe(403);
}

/** Uses up the guesses for an address that has no account, each under another claimed client, and tries once more. */
async function guessFrom(call, email, last) {
  const guess = (from, n) => signIn(call, { from, headers: { 'x-forwarded-for': `192.0.2.${n}` } }, email, 'wrong');
  for (let n = 1; n <= 5; n++) await guess(CLIENT, n);
  return (await guess(last, 6)).status;
}

test("by a trusted proxy's word the cookie is Secure, HSTS is sent, and its origin is ours", expectSecureLogin);

test('clients are told apart by the address that the proxy saw, not by one that they claim', async () => {
  expect(await guessFrom(proxy.call, 'a@test.example', CLIENT)).toBe(429);
  expect(await guessFrom(proxy.call, 'b@test.example', OTHER_CLIENT)).toBe(401);
});

test("a trusted proxy's request id is taken if it is well formed", async () => {
  const idFor = async (id, path = '/me') =>
    (await proxy.call('GET', path, { headers: { 'x-request-id': id } })).headers['x-request-id'];
  expect([await idFor('edge-1'), await idFor('edge-2', '/%zz')]).toEqual(['edge-1', 'edge-2']);
  for (const id of ['two words', '"}', 'x'.repeat(129)]) expect(await idFor(id)).toMatch(UUID);
});

test.each([
  ['no proxy is trusted', () => system.anyone.origin, 'c@test.example'],
  ['the caller is not the proxy', () => trusting, 'd@test.example'],
])('forwarding headers count for nothing where %s', async (_, origin, email) => {
  const call = caller(origin());
  const claims = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'other.example', 'x-request-id': 'mine' };
  const { headers } = await signIn(call, { from: CLIENT, headers: claims });
  expect(headers['set-cookie'][0]).not.toMatch(/Secure/);
  expect(headers['strict-transport-security']).toBeUndefined();
  expect(headers['x-request-id']).toMatch(UUID);
  const foreign = await signIn(call, { from: CLIENT, headers: { ...claims, origin: 'https://other.example' } });
  expect(foreign.status).toBe(403);
  expect(await guessFrom(call, email, CLIENT)).toBe(429);
});

test("an idle connection is kept longer than a proxy's ten minutes", async () => {
  const { headers } = await caller(trusting)('GET', '/setup');
  expect(headers['keep-alive']).toBe('timeout=620');
});

test('SHINSA_PUBLIC_URL is asked for, and a notice bears it whatever host its first reader names', async () => {
  const warnings = () => system.logs.filter((line) => line.includes('SHINSA_PUBLIC_URL is not set'));
  await behindProxy({ SHINSA_PUBLIC_URL: proxy.origin });
  expect(warnings()).toHaveLength(1);
  await expectSecureLogin();
  const { id } = await decided(system);
  const headers = { ...system.reviewer.headers, 'x-forwarded-host': 'other.example' };
  expect((await proxy.call('GET', `/decisions/${id}/notice.pdf`, { headers })).status).toBe(200);
  const { code, publicUrl } = await system.store.notices.load(id);
  expect(publicUrl).toBe(`${proxy.origin}/n/${code}`);
});
