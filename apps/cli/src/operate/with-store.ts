import { existsSync } from 'node:fs';
import type { Machine } from '#kernel';
import { PlainError } from '#runtime';
import { explainRights, requireSuitableServer, Store } from '#store';
import { Cluster } from '../embedded/cluster.js';
import { folderPath, prepareFolder, type FolderOptions } from '../embedded/data-folder.js';
import { lockFolder } from '../embedded/folder-lock.js';
import { startPostgres } from '../embedded/postgres.js';
import { DATABASE } from '../embedded/server.js';
import { inProcess, openStore, type Process } from '../serve/process.js';

export const COMMAND_LINE: Machine = { kind: 'machine', name: 'command-line' };

type Work = (store: Store, process: Process) => Promise<void> | void;

/** Joins the embedded server if Shinsa is running on the folder, and starts it for the while if not. */
async function embeddedUrl({ lifetime }: Process, path: string, mayBeNew: boolean): Promise<string> {
  if (!mayBeNew && !existsSync(new Cluster(path).path)) {
    throw new PlainError({
      ja: `${path} に Shinsa のデータがありません。--data または DATABASE_URL を指定してください。`,
      en: `There is no Shinsa data in ${path}. Give --data, or set DATABASE_URL.`,
    });
  }
  const folder = await prepareFolder(path);
  const cluster = new Cluster(folder);
  const lock = await lockFolder(folder);
  if (lock) {
    lifetime.onEnd('the folder lock', () => lock.close());
    const embedded = await startPostgres(cluster);
    lifetime.onEnd('PostgreSQL', () => embedded.stop());
    return embedded.url;
  }
  const server = await cluster.runningServer();
  if (server) return cluster.url(server.port, DATABASE);
  throw new PlainError({
    ja: 'Shinsa が起動中または停止中です。少し待ってからやり直してください。',
    en: 'Shinsa is just starting or stopping. Try again in a moment.',
  });
}

async function storeUrl(process: Process, options: FolderOptions, mayBeNew = false): Promise<string> {
  const { DATABASE_URL } = process.settings;
  if (DATABASE_URL === undefined) return embeddedUrl(process, folderPath(options), mayBeNew);
  if (options.data === undefined && !options.demo) return DATABASE_URL;
  const option = options.data === undefined ? '--demo' : '--data';
  throw new PlainError({
    ja: `${option} と DATABASE_URL の両方が指定されていて、どちらのストアか決められません。どちらか一方だけを指定してください。`,
    en: `${option} and DATABASE_URL each name a store. Give only one of them.`,
  });
}

export function withStore(options: FolderOptions, work: Work): Promise<void> {
  return inProcess(async (process) => {
    await work(await openStore(process, await storeUrl(process, options)), process);
  }).catch(explainRights);
}

/** Applies no migration, so that a role that only reads will do, and a backup can come before an upgrade. */
export function withStoreAsItIs(options: FolderOptions, work: Work, { mayBeNew = false } = {}): Promise<void> {
  return inProcess(async (process) => {
    const store = new Store(await storeUrl(process, options, mayBeNew), process.log);
    process.lifetime.onEnd('the database connections', () => store.close());
    await requireSuitableServer(store.pool);
    await work(store, process);
  }).catch(explainRights);
}
