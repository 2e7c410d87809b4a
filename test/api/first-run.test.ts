import { refusal } from '../support/client.js';
import { PASSWORD } from '../support/people.js';
import { eventually, query } from '../support/services.js';
import { useSystem } from '../support/system.js';

const system = useSystem({ worker: false, cast: false });

test('of several set-up tokens, one makes the first administrator', async () => {
  const setUp = (token, index) =>
    system.anyone.send('POST', '/setup', { token, name: '管理者', email: `${index}@test.example`, password: PASSWORD });
  const tokens = [await system.api.issueSetupToken(), await system.api.issueSetupToken()];
  expect(refusal(await setUp('shinsa_guess', 0))).toEqual([422, 'token']);
  expect(await system.anyone.get('/setup')).toEqual({ needed: true });
  expect((await Promise.all(tokens.map(setUp))).map(({ status }) => status).sort()).toEqual([201, 422]);
  expect(await system.api.issueSetupToken()).toBeUndefined();
  expect(await system.anyone.get('/setup')).toEqual({ needed: false });
});

test('OpenAPI describes every route, with no loose reference, and has a page', async () => {
  const document = await system.anyone.get('/openapi.json');
  const described = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );
  expect(described.sort()).toEqual(system.api.routes.map(({ method, url }) => `${method} ${url}`).sort());
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]+)"/g)].map(([, target]) => target);
  const names = Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`);
  expect(names).toEqual(expect.arrayContaining([...new Set(references)]));
  expect(document.components.schemas.Design.required).toEqual(['format', 'codeDate', 'site', 'parts']);
  expect((await system.anyone.get('/api/docs')).toString()).toContain('swagger-ui');
});

test('without its database the API is alive but not ready, answers 503, and recovers', async () => {
  const admin = (statement) => query(process.env.SHINSA_TEST_DATABASE_URL, statement);
  const status = async (path) =>
    (await system.anyone.send('GET', path, undefined, { authorization: 'Bearer x' })).status;
  await admin(`ALTER DATABASE ${system.database.name} ALLOW_CONNECTIONS false`);
  await admin(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${system.database.name}'`);
  expect([await status('/health/live'), await status('/health/ready'), await status('/me')]).toEqual([200, 503, 503]);
  expect((await system.anyone.send('POST', '/sessions', { email: 'a@test.example', password: 'x' })).status).toBe(503);
  await admin(`ALTER DATABASE ${system.database.name} ALLOW_CONNECTIONS true`);
  await eventually(async () => (await status('/health/ready')) === 200);
  expect(system.logs.join()).not.toContain(new URL(system.database.url).password);
});
