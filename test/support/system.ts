import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApi } from '#api';
import { createLog, readSettings } from '#runtime';
import { issueResetToken, migrate, restore, Store } from '#store';
import { startWorker } from '#worker';
import { client } from './client.js';
import { MACHINE } from './ledger.js';
import { createCast, hire, PASSWORD, signIn } from './people.js';
import { newDatabase, newRedis } from './services.js';

const BRISK = { pollMs: 100, leaseMs: 500, backoffMs: 20 };

/** A migrated database of its own for the file's tests, empty or from a backup. The fields are there once they run. */
export function useStore(backup?) {
  const used = { logs: [], stops: [] };
  beforeAll(async () => {
    used.database = await newDatabase();
    used.log = createLog('debug', { write: (line) => used.logs.push(line) });
    used.store = new Store(used.database.url, used.log);
    used.stops.unshift(used.database.drop);
    used.stops.unshift(() => used.store.close());
    used.keys = mkdtempSync(join(tmpdir(), 'shinsa-keys-'));
    used.stops.push(() => rmSync(used.keys, { recursive: true }));
    if (backup) await restore(used.store, backup);
    await migrate(used.store);
  });
  afterAll(async () => {
    for (const stop of used.stops) await stop();
  });
  used.sql = async (text, values?) => (await used.store.pool.query(text, values)).rows;
  /** How much is on record, to show that a refusal added nothing. */
  used.recordSize = () =>
    used.sql(`SELECT (SELECT count(*) FROM events) AS events, (SELECT count(*) FROM files) AS files,
                     (SELECT count(*) FROM file_chunks) AS chunks, (SELECT count(*) FROM idempotency_keys) AS keys`);
  return used;
}

/** The API on a loopback port, a worker on real BullMQ, and a client for each role. */
export function useSystem({ worker = {}, environment = {}, cast = true, backup = undefined } = {}) {
  const system = useStore(backup);
  beforeAll(async () => {
    system.redis = await newRedis();
    if (system.redis) system.stops.unshift(system.redis.stop);
    system.settings = readSettings({ REDIS_URL: system.redis?.url, SHINSA_KEY_DIR: system.keys, ...environment });
    system.api = await createApi(system.settings, system.store, system.log);
    system.stops.unshift(() => system.api.close());
    system.anyone = client(await system.api.http.listen({ host: '127.0.0.1', port: 0 }), {}, system.api.routes);
    if (worker) system.stops.unshift(await system.startWorker(worker));
    if (cast) Object.assign(system, await createCast(system.anyone, await system.api.issueSetupToken()));
  });
  /** Gives the function that stops it. */
  system.startWorker = async (tuning = {}, settings = {}) => {
    const started = await startWorker({ ...system.settings, ...settings }, system.store, system.log, {
      ...BRISK,
      ...tuning,
    });
    return () => started.close();
  };
  system.hire = (colleague, role, qualifications?) =>
    hire(system.anyone, system.admin, colleague.organisationId, role, qualifications);
  return system;
}

/** The system on the demo that a release backed up, with a client for each role. Its key is gone, so nothing is sealed. */
export function useReleasedSystem(version, roles) {
  const backup = `test/fixtures/${version}/backup.zip`;
  const system = useSystem({ backup, cast: false, environment: { SHINSA_KEY_DIR: '' } });
  beforeAll(async () => {
    for (const role of roles) {
      const email = `${role}@demo.example`;
      const member = await system.store.prisma.member.findFirstOrThrow({ where: { email } });
      const { token } = await issueResetToken(system.store, member, MACHINE);
      await system.anyone.post('/password-resets/completion', { token, password: PASSWORD });
      system[role] = { ...(await signIn(system.anyone, email)), email };
    }
  });
  return system;
}
