import { Command, InvalidArgumentError, Option } from 'commander';
import type { FolderOptions } from './embedded/data-folder.js';
import type { SavedOptions } from './operate/audit.js';
import type { MigrateOptions } from './operate/operate.js';
import type { RotateOptions } from './operate/rotate-key.js';
import type { ServeOptions } from './serve/serve.js';

// Loaded on use, so that `shinsa check` starts without Nest and the database drivers.
const serving = (): Promise<typeof import('./serve/serve.js')> => import('./serve/serve.js');
const operating = (): Promise<typeof import('./operate/operate.js')> => import('./operate/operate.js');
const backups = (): Promise<typeof import('./operate/backup.js')> => import('./operate/backup.js');

const portOption = (): Option =>
  new Option('--port <n>', 'ポート番号 / port (default: PORT, or 3000)').argParser((text) => {
    if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
    throw new InvalidArgumentError('0〜65535 の整数を指定してください。 / Give a whole number from 0 to 65535.');
  });

const onFolder = (name: string, description: string): Command =>
  new Command(name)
    .description(description)
    .option('--demo', 'デモデータを使う / use the demo data')
    .option('--data <dir>', 'データフォルダー / data folder (default: .shinsa/data, or .shinsa/demo)');

const auditing = (name: string, description: string): Command =>
  onFolder(name, description)
    .option('--checkpoint <file>', '以前に保存したチェックポイント / a checkpoint that you saved earlier')
    .option('--key <key>', 'そのときの検証鍵 / the verifier key that you saved with it');

export function serverCommands(): Command[] {
  return [
    onFolder('serve', 'データベース・API・ワーカーを起動する / run the database, the API and a worker')
      .addOption(portOption())
      .action(async (options: ServeOptions) => (await serving()).serve(options)),
    new Command('api')
      .description('API だけを起動する / run the API alone, on DATABASE_URL')
      .addOption(portOption())
      .action(async (options: ServeOptions) => (await serving()).serveApi(options)),
    new Command('worker')
      .description('ワーカーだけを起動する / run a worker alone, on DATABASE_URL')
      .action(async () => (await serving()).serveWorker()),
    onFolder('migrate', 'データベースを最新にする / apply pending migrations')
      .option('--grant <role>', 'API とワーカー用のロールに権限を与える / admit a role for the API and the worker')
      .action(async (options: MigrateOptions) => (await operating()).migrateOnly(options)),
    onFolder('rebuild', '参照用テーブルをイベントから作り直す / rebuild the read models from the events').action(
      async (options: FolderOptions) => (await operating()).rebuild(options),
    ),
    auditing('audit', 'ストア全体を検査する / hash the whole store again (exit 0: sound; 1: not)').action(
      async (options: SavedOptions) => (await import('./operate/audit.js')).audit(options),
    ),
    onFolder('backup', 'バックアップを作成する / write the store to an archive')
      .argument('<file>')
      .action(async (file: string, options: FolderOptions) => (await backups()).backUpTo(file, options)),
    auditing('restore', '空のストアに復元する / restore an archive into an empty store')
      .argument('<file>')
      .action(async (file: string, options: SavedOptions) => (await backups()).restoreFrom(file, options)),
    onFolder('rotate-key', '署名鍵を更新する / hand the log to a new signing key')
      .option('--without-old-key', '旧鍵が使えないとき / when the old key is lost, or refuses to sign')
      .action(async (options: RotateOptions) => (await import('./operate/rotate-key.js')).rotate(options)),
    onFolder('reset-password', 'パスワード再設定トークンを発行する / issue a password reset token')
      .argument('<email>')
      .action(async (email: string, options: FolderOptions) => (await operating()).resetPassword(email, options)),
  ];
}
