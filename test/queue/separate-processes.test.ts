import { scrape } from '../support/metrics.js';
import { createCast } from '../support/people.js';
import { TOKEN, useProcesses } from '../support/processes.js';
import { newDatabase, newRedis, newRole } from '../support/services.js';
import { readyToApprove, verdict } from '../support/work.js';

const { shinsa, newFolder } = useProcesses();
let database, redis, role;

beforeAll(async () => ([database, redis, role] = await Promise.all([newDatabase(), newRedis(), newRole()])));
afterAll(() => Promise.all([database.drop().then(role.drop), redis?.stop()]));

test('the API and a worker run as separate processes on outside services, under a role that only appends', async () => {
  expect(await shinsa(['migrate', '--grant', role.name], { DATABASE_URL: database.url }).ended).toBe(0);
  const environment = { DATABASE_URL: role.on(database.url), REDIS_URL: redis?.url ?? '', SHINSA_METRICS_PORT: '0' };
  const [api, worker] = [
    shinsa(['api', '--port', '0'], environment),
    shinsa(['worker'], { ...environment, SHINSA_KEY_DIR: newFolder() }),
  ];
  const cast = await createCast(await api.client(), await api.prints(TOKEN));
  const work = await readyToApprove(cast);
  const { id } = await cast.reviewer.post(`${work.review}/decision`, verdict('approved', work));
  await cast.auditor.post(`/decisions/${id}/replays`, { law: 'own' });
  await Promise.all(['bundle', 'notice.pdf'].map((what) => cast.auditor.get(`/decisions/${id}/${what}`)));
  await worker.prints(/replay ended/);
  for (const part of [api, worker]) {
    const port = await part.prints(/(?<="address":"127\.0\.0\.1","port":)\d+/);
    expect((await scrape(port)).shinsa_database_up).toBe(1);
  }
  expect((await cast.auditor.get(work.review)).state).toBe('approved');
  expect(await worker.prints(/"queue":"\w+"/)).toContain(redis ? 'redis' : 'postgresql');
  expect(await Promise.all([api.stop('SIGTERM'), worker.stop('SIGTERM')])).toEqual([0, 0]);
  expect(api.err + worker.err).not.toMatch(/"level":"(error|warn)"/);
});
