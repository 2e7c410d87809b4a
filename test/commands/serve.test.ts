import { once } from 'node:events';
import { chownSync, existsSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { PASSWORD, signIn } from '../support/people.js';
import { demoClients, postgresPid, TOKEN, useProcesses } from '../support/processes.js';

jest.setTimeout(120_000);

const { shinsa, newFolder } = useProcesses();
const serve = (folder, ...flags) => shinsa(['serve', '--port', '0', '--data', folder, ...flags]);

async function refused(run, message) {
  expect([await run.ended, run.err]).toEqual([1, expect.stringContaining(message)]);
  expect(run.err).not.toMatch(/^\s+at /m);
}

test('the demo starts, stops on Ctrl-C, and never becomes a real store', async () => {
  const folder = newFolder();
  const first = serve(folder, '--demo');
  const anyone = await first.client();
  const people = demoClients(anyone, folder);
  expect(Object.keys(people)).toEqual(['designer', 'otherDesigner', 'reviewer', 'judge', 'auditor', 'admin']);
  expect(statSync(join(folder, 'demo-accounts.json')).mode & 0o777).toBe(0o600);
  await first.prints(new RegExp(people.admin.password));
  await signIn(anyone, people.judge.email, people.judge.password);
  expect((await people.designer.get('/me')).qualifications.map(({ kind }) => kind)).toContain('structural-architect');
  expect((await people.auditor.all('/reviews')).map(({ state }) => state)).toEqual(
    expect.arrayContaining(['filed', 'accepted', 'awaiting-reply', 'approved', 'rejected', 'withdrawn']),
  );
  const alerted = (await people.designer.all('/projects')).filter(({ alertCount }) => alertCount > 0);
  expect(alerted.map(({ name }) => name)).toEqual([expect.stringContaining('偽装')]);
  await refused(serve(folder, '--demo'), 'Another Shinsa is already running');
  expect(await shinsa(['rebuild', '--data', folder]).ended).toBe(0);

  expect(await first.stop('SIGINT')).toBe(0);
  expect(postgresPid(folder)).toBeUndefined();
  for (const line of first.err.trim().split('\n')) expect(JSON.parse(line).level).not.toBe('error');
  expect(first.err).not.toMatch(TOKEN);
  await refused(serve(folder), 'This store holds demo data');
});

test('an empty store prints a token for the first administrator, who can be let back in from the command line', async () => {
  const cwd = newFolder();
  const server = shinsa(['serve'], { PORT: '0' }, { cwd });
  const anyone = await server.client();
  const email = 'admin@test.example';
  const token = await server.prints(TOKEN);
  expect(server.out).toContain(`\n  ${anyone.origin}/setup#token=${token}\n  ${token}\n`);
  await anyone.post('/setup', { token, name: '管理者', email, password: PASSWORD });
  expect(await server.stop('SIGTERM')).toBe(0);
  const folder = join(cwd, '.shinsa', 'data');
  await refused(serve(folder, '--demo'), 'This store is not empty');
  expect(existsSync(join(folder, 'demo-accounts.json'))).toBe(false);

  const reset = shinsa(['reset-password', email], { SHINSA_PUBLIC_URL: 'https://shinsa.example' }, { cwd });
  expect(await reset.ended).toBe(0);
  expect(reset.out).toContain(`https://shinsa.example/reset-password#token=${await reset.prints(TOKEN)}\n`);
  const again = serve(folder);
  const visitor = await again.client();
  await visitor.post('/password-resets/completion', {
    token: await reset.prints(TOKEN),
    password: 'another long password',
  });
  expect((await (await signIn(visitor, email, 'another long password')).get('/me')).roles).toEqual(['admin']);
  expect(again.out).not.toMatch(TOKEN);
});

test('a taken port, a faulty setting and a file for a folder each get a plain message', async () => {
  const taken = createServer().listen(0, '127.0.0.1');
  await once(taken, 'listening');
  await refused(shinsa(['serve', '--data', newFolder(), '--port', String(taken.address().port)]), 'is already in use');
  taken.close();
  await refused(
    shinsa(['serve'], { DATABASE_URL: 'mysql://a' }, { cwd: newFolder() }),
    'The setting DATABASE_URL must be',
  );
  await refused(serve('package.json'), 'cannot be used');
  await refused(shinsa(['api']), 'needs the setting DATABASE_URL');
  expect(await shinsa(['serve', '--port', 'eighty']).ended).toBe(2);
});

// Run as an ordinary user, the tests above show this already.
const reachable = (path) => path === '/' || ((statSync(path).mode & 0o001) !== 0 && reachable(join(path, '..')));
if (process.getuid() === 0 && reachable(process.cwd()) && reachable(process.execPath)) {
  test('it runs as an ordinary user', async () => {
    const cwd = newFolder();
    chownSync(cwd, 65_534, 65_534);
    const anyone = await shinsa(['serve', '--port', '0'], {}, { cwd, uid: 65_534, gid: 65_534 }).client();
    expect(await anyone.get('/health/ready')).toEqual({ status: 'ok' });
  });
}
