import { bearer, refusal } from '../support/client.js';
import { useSystem } from '../support/system.js';

const system = useSystem({
  worker: false,
  environment: { SHINSA_RATE_LIMITS: 'read=5,write=20,anonymous=30', SHINSA_TRUSTED_PROXIES: '127.0.0.1' },
});
const from = (who, address) => who.with({ 'x-forwarded-for': address });

/** How many went through before the first 429, and that answer. */
async function exhaust(send) {
  for (let passed = 0; passed < 100; passed++) {
    const answer = await send(passed);
    if (answer.status === 429) return { passed, answer };
  }
  throw new Error('Never limited');
}

test("a member's reads are limited across addresses and secrets, apart from their writes and from others", async () => {
  const { designer, otherDesigner } = system;
  const { passed, answer } = await exhaust((n) => from(designer, `192.0.2.${n}`).send('GET', '/me'));
  expect([passed, ...refusal(answer)]).toEqual([5, 429, 'rate-limited']);
  expect(answer.headers.get('retry-after')).toMatch(/^([1-9]|1[0-2])$/);
  expect((await designer.browser.send('GET', '/me')).status).toBe(429);
  await designer.post('/projects', { name: '試験ビル' });
  await otherDesigner.get('/me');
});

test('a limited write records nothing', async () => {
  const create = () => system.otherDesigner.send('POST', '/projects', { name: '制限' });
  const { passed } = await exhaust(create);
  expect(await system.sql("SELECT count(*)::int FROM projects WHERE name = '制限'")).toEqual([{ count: passed }]);
});

test('bad tokens count against their IPv6 network, where members at work and health checks go on', async () => {
  const { anyone, clerk } = system;
  await from(clerk, '2001:db8::1').get('/me');
  const guess = (n) => from(anyone.with(bearer(`wrong-${n}`)), `2001:db8::${n}`).send('GET', '/me');
  expect((await exhaust(guess)).passed).toBeGreaterThanOrEqual(30);
  const neighbour = from(anyone, '2001:db8::ffff');
  expect((await exhaust(() => neighbour.send('GET', '/no-such-route'))).passed).toBeLessThan(30);
  await neighbour.get('/health/ready');
  await from(clerk, '2001:db8::1').get('/me');
  expect((await from(anyone, '2001:db8:0:1::1').send('GET', '/me')).status).toBe(401);
});

test("a revoked token stops spending its member's allowance", async () => {
  const { auditor } = system;
  await auditor.get('/me');
  await auditor.browser.delete(`/me/tokens/${auditor.tokenId}`);
  const { passed } = await exhaust(() => from(auditor, '198.51.100.1').send('GET', '/me'));
  expect(passed).toBeGreaterThan(30);
  await auditor.browser.get('/me');
});
