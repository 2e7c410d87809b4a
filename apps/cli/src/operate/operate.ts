import { PlainError } from '#runtime';
import { grantServiceRole, issueResetToken, rebuildReadModels } from '#store';
import type { FolderOptions } from '../embedded/data-folder.js';
import { publicAddress } from '../public-address.js';
import { say } from '../say.js';
import { COMMAND_LINE, withStore } from './with-store.js';

export interface MigrateOptions extends FolderOptions {
  readonly grant?: string;
}

export function migrateOnly({ grant: role, ...options }: MigrateOptions): Promise<void> {
  return withStore(options, async (store) => {
    say({ ja: 'データベースは最新です。', en: 'The database is up to date.' });
    if (role === undefined) return;
    await grantServiceRole(store, role);
    say({
      ja: `ロール ${role} で API とワーカーを実行できます。記録に対しては、読み取りと追記だけができます。`,
      en: `The role ${role} can run the API and the worker. It can only read the record and append to it.`,
    });
  });
}

export function rebuild(options: FolderOptions): Promise<void> {
  return withStore(options, async (store) => {
    const count = await rebuildReadModels(store);
    say({
      ja: `${count} 件のイベントから参照用テーブルを再構築しました。`,
      en: `The read models were rebuilt from ${count} events.`,
    });
  });
}

export function resetPassword(email: string, options: FolderOptions): Promise<void> {
  return withStore(options, async (store, { settings }) => {
    const member = await store.prisma.member.findUnique({ where: { email: email.trim().toLowerCase(), active: true } });
    if (!member) {
      throw new PlainError({
        ja: `${email} の有効な利用者はいません。`,
        en: `No active member has the address ${email}.`,
      });
    }
    const { token } = await issueResetToken(store, member, COMMAND_LINE);
    say(
      {
        ja: '次のリンクを開いてください（1 回限り、24 時間有効）。Shinsa のアドレスが異なる場合は、ログイン画面の「パスワードの再設定」にトークンを貼り付けてください。',
        en: 'Open this link (once, within 24 hours). If Shinsa is at another address, paste the token under "Reset a password" on its sign-in page.',
      },
      `${publicAddress(settings)}/reset-password#token=${token}`,
      token,
    );
  });
}
