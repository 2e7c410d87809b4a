import { realpathSync } from 'node:fs';
import { Cluster } from '../../apps/cli/src/embedded/cluster.js';
import { DATABASE } from '../../apps/cli/src/embedded/server.js';
import { createCast } from '../support/people.js';
import { postgresPid, TOKEN, useProcesses } from '../support/processes.js';
import { eventually, query } from '../support/services.js';
import { decided } from '../support/work.js';

const { shinsa, newFolder } = useProcesses();

test('shinsa serve answers 503 while it starts its killed PostgreSQL again, and gives up on the sixth death', async () => {
  const folder = realpathSync(newFolder());
  const server = shinsa(['serve', '--port', '0', '--data', folder]);
  const anyone = await server.client();
  const cast = await createCast(anyone, await server.prints(TOKEN));
  const before = await decided(cast);
  const readiness = async () => (await anyone.send('GET', '/health/ready')).status;
  const killPostgres = () => process.kill(postgresPid(folder), 'SIGKILL');

  // No new server can start while a process of the old one remains, so this holds the outage open.
  const cluster = new Cluster(folder);
  const url = await cluster.url((await cluster.runningServer()).port, DATABASE);
  const [{ pid }] = await query(url, "SELECT pid FROM pg_stat_activity WHERE backend_type = 'checkpointer'");
  process.kill(pid, 'SIGSTOP');
  try {
    killPostgres();
    await eventually(async () => (await cast.designer.send('GET', '/me')).status === 503);
    await eventually(async () => (await readiness()) === 503);
  } finally {
    process.kill(pid, 'SIGKILL');
  }
  await eventually(async () => (await readiness()) === 200);
  expect((await cast.auditor.get(before.review)).state).toBe('approved');
  await decided(cast);
  expect(await shinsa(['audit', '--data', folder]).ended).toBe(0);

  const restarts = () => server.err.split('PostgreSQL runs again').length - 1;
  for (let death = 2; death <= 6; death++) {
    await eventually(() => restarts() === death - 1);
    killPostgres();
  }
  expect(await server.ended).toBe(1);
  expect(server.err).toContain('PostgreSQL keeps stopping');
});
