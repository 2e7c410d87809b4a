import { PlainError } from '#runtime';
import type { Store } from '#store';
import { startWorker } from '#worker';
import { demoState, fillDemo, printDemoLogins } from '../demo/demo.js';
import { Cluster } from '../embedded/cluster.js';
import { folderPath, keysIn, prepareFolder, type FolderOptions } from '../embedded/data-folder.js';
import { lockFolder } from '../embedded/folder-lock.js';
import { tryPort } from '../embedded/ports.js';
import { startPostgres, type EmbeddedPostgres } from '../embedded/postgres.js';
import { serveMetrics } from '../metrics/listener.js';
import { buildApi, explainPort, listen } from './http.js';
import { inProcess, openStore, outsideDatabase, type Process } from './process.js';

export interface ServeOptions extends FolderOptions {
  readonly port?: number;
}

async function claimFolder({ lifetime }: Process, options: FolderOptions): Promise<string> {
  const folder = await prepareFolder(folderPath(options));
  const lock = await lockFolder(folder);
  if (!lock) {
    throw new PlainError({
      ja: `データフォルダー ${folder} は、起動中の別の Shinsa が使用しています。`,
      en: `Another Shinsa is already running on the data folder ${folder}.`,
    });
  }
  lifetime.onEnd('the folder lock', () => lock.close());
  return folder;
}

async function runMetrics({ settings, log, lifetime }: Process, store: Store): Promise<void> {
  const listener = await serveMetrics(settings, store, log);
  if (listener) lifetime.onEnd('the metrics', listener.close);
}

async function runWorker({ settings, log, lifetime }: Process, store: Store, keys?: string): Promise<void> {
  const worker = await startWorker({ ...settings, SHINSA_KEY_DIR: settings.SHINSA_KEY_DIR ?? keys }, store, log);
  lifetime.onEnd('the worker', () => worker.close());
}

async function openDatabase(
  process: Process,
  folder: string,
  demo: boolean,
): Promise<{ store: Store; embedded?: EmbeddedPostgres }> {
  const { DATABASE_URL } = process.settings;
  if (DATABASE_URL !== undefined) return { store: await openStore(process, DATABASE_URL) };
  const embedded = await startPostgres(new Cluster(folder), process.log);
  process.lifetime.onEnd('PostgreSQL', () => embedded.stop());
  const store = await openStore(process, embedded.url);
  if (!demo || (await demoState(store)) !== 'half-filled') return { store, embedded };
  // Its logins were never given out and its port never opened, so nobody's work is in it.
  await embedded.wipe();
  return { store: await openStore(process, embedded.url), embedded };
}

async function requireMatchingStore(store: Store, demo: boolean): Promise<void> {
  const state = await demoState(store);
  if (state === 'empty' || state === (demo ? 'demo' : 'real')) return;
  if (demo) {
    throw new PlainError({
      ja: 'このストアは空ではないため、デモデータを入れられません。--demo には空のフォルダーまたはデータベースを指定してください。',
      en: 'This store is not empty, so it cannot take demo data. Give --demo an empty folder or database.',
    });
  }
  throw new PlainError({
    ja: 'このストアにはデモデータが入っています。--demo を付けて起動するか、実データ用に別の場所を指定してください。',
    en: 'This store holds demo data. Start it with --demo, or choose another place for real data.',
  });
}

/** The API and the worker in one process, on the embedded database unless DATABASE_URL is set. */
export function serve(options: ServeOptions): Promise<void> {
  return inProcess(async (process) => {
    const { SHINSA_HOST: host, PORT } = process.settings;
    const { port = PORT, demo = false } = options;
    const signalled = process.lifetime.untilSignalled();
    const folder = await claimFolder(process, options);
    await tryPort(port, host).catch(explainPort(host, port));
    const { store, embedded } = await openDatabase(process, folder, demo);
    await requireMatchingStore(store, demo);
    await runMetrics(process, store);
    await runWorker(process, store, keysIn(folder));
    const api = await buildApi(process, store);
    if (demo && (await demoState(store)) === 'empty') await fillDemo(store, api, folder);
    await listen(process, api, port);
    if (demo) await printDemoLogins(folder);
    const lastOutput = await Promise.race([signalled, ...(embedded ? [embedded.lost] : [])]);
    if (typeof lastOutput !== 'string') return;
    throw new PlainError({
      ja: 'PostgreSQL が停止を繰り返すか、再起動できないため、終了します。原因を取り除いてから Shinsa を起動し直してください。',
      en: `PostgreSQL keeps stopping, or does not start again. Remove the cause, and start Shinsa again.\n${lastOutput}`,
    });
  });
}

export function serveApi({ port }: Pick<ServeOptions, 'port'>): Promise<void> {
  return inProcess(async (process) => {
    const signalled = process.lifetime.untilSignalled();
    const store = await openStore(process, outsideDatabase(process.settings));
    await requireMatchingStore(store, false);
    await runMetrics(process, store);
    await listen(process, await buildApi(process, store), port ?? process.settings.PORT);
    await signalled;
  });
}

export function serveWorker(): Promise<void> {
  return inProcess(async (process) => {
    const signalled = process.lifetime.untilSignalled();
    const store = await openStore(process, outsideDatabase(process.settings));
    await runMetrics(process, store);
    await runWorker(process, store);
    process.log.info({ queue: process.settings.REDIS_URL ? 'redis' : 'postgresql' }, 'worker started');
    await signalled;
  });
}
