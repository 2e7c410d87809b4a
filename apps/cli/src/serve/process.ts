import { createLog, PlainError, readSettings, type Log, type Settings } from '#runtime';
import { migrate, Store } from '#store';
import { Lifetime } from './lifetime.js';

export interface Process {
  readonly settings: Settings;
  readonly log: Log;
  readonly lifetime: Lifetime;
}

/** Checks the settings, runs the command, and stops all that it started. */
export async function inProcess(command: (process: Process) => Promise<void>): Promise<void> {
  const settings = readSettings(process.env);
  const log = createLog(settings.SHINSA_LOG_LEVEL);
  const lifetime = new Lifetime(log, settings.SHINSA_SHUTDOWN_TIMEOUT_S * 1000);
  try {
    await command({ settings, log, lifetime });
  } finally {
    await lifetime.end();
  }
}

export async function openStore({ log, lifetime }: Process, url: string): Promise<Store> {
  const store = new Store(url, log);
  lifetime.onEnd('the database connections', () => store.close());
  for (const migration of await migrate(store)) log.info({ migration }, 'migration applied');
  return store;
}

export function outsideDatabase({ DATABASE_URL }: Settings): string {
  if (DATABASE_URL !== undefined) return DATABASE_URL;
  throw new PlainError({
    ja: 'このコマンドには設定 DATABASE_URL が必要です。組み込みのデータベースを使う場合は shinsa serve を実行してください。',
    en: 'This command needs the setting DATABASE_URL. For the embedded database, run shinsa serve.',
  });
}
