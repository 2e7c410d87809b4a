import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCast } from '../../support/people.js';
import { TOKEN, useProcesses } from '../../support/processes.js';
import { newRedis, query } from '../../support/services.js';
import { faultsOf } from './checker.js';
import { closeGate, installGates } from './gates.js';
import { newPostgres } from './postgres.js';
import { Traffic } from './traffic.js';

export const BACKENDS = ['postgresql', 'redis'];

const isRunning = ({ child }) => child.exitCode === null && child.signalCode === null;

/** An API and a worker as real processes, on a database and a queue that the tests of one `describe` share. */
export function useSite(backend) {
  const { shinsa, newFolder } = useProcesses(afterAll);
  const site = { book: [], apis: [], workers: [] };
  const gates = [];
  let environment;

  site.shinsa = (args, settings = {}) => shinsa(args, { ...environment, ...settings });
  site.sql = (text, values?) => query(site.postgres.url, text, values);
  site.closeGate = async (name) => gates[gates.push(await closeGate(site.postgres, name)) - 1];

  /** It takes the place of any that has ended. */
  site.startApi = async (settings?) => {
    const api = site.shinsa(['api', '--port', '0'], settings);
    api.anyone = await api.client();
    api.origin = api.anyone.origin;
    site.apis = [...site.apis.filter(isRunning), api];
    return api;
  };

  site.startWorker = async (settings?) => {
    const worker = site.shinsa(['worker'], settings);
    await worker.prints(new RegExp(`"queue":"${backend}"`));
    site.workers = [...site.workers.filter(isRunning), worker];
    return worker;
  };

  /** The options that make `shinsa audit` hold the log against its present checkpoint. */
  site.saveCheckpoint = async () => {
    const { anyone } = site.apis[0];
    const file = join(newFolder(), 'checkpoint.txt');
    writeFileSync(file, await anyone.get('/ledger/checkpoint'));
    return ['--checkpoint', file, '--key', String(await anyone.get('/ledger/key'))];
  };

  /** Strikes while clients are at work, sees that they get on afterwards, and checks the whole site. */
  site.survives = async (fault) => {
    const { traffic } = site;
    traffic.start();
    await traffic.decidesMore();
    const saved = await site.saveCheckpoint();
    await fault(traffic);
    await traffic.decidesMore();
    await traffic.finish();
    expect([...site.apis, ...site.workers].filter((run) => !isRunning(run)).map(({ err }) => err)).toEqual([]);
    expect(await faultsOf(site, saved)).toEqual([]);
  };

  beforeAll(async () => {
    [site.postgres, site.redis] = await Promise.all([newPostgres(), newRedis(backend === 'redis')]);
    environment = { DATABASE_URL: site.postgres.url, REDIS_URL: site.redis?.url ?? '', SHINSA_KEY_DIR: newFolder() };
    const [api] = await Promise.all([site.startApi(), site.startWorker()]);
    Object.assign(site, await createCast(api.anyone, await api.prints(TOKEN)));
    await installGates(site.postgres);
  });

  beforeEach(async () => {
    site.traffic = new Traffic(site);
    await Promise.all([
      site.apis.some(isRunning) || site.startApi(),
      site.workers.some(isRunning) || site.startWorker(),
    ]);
  });

  afterEach(async () => {
    site.traffic?.abandon();
    site.postgres.thaw();
    await Promise.all([site.postgres.start(), ...gates.splice(0).map((gate) => gate.open())]);
  });

  afterAll(() => Promise.all([site.postgres.remove(), site.redis?.stop()]));
  return site;
}
