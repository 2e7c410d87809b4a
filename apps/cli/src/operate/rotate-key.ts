import { PlainError, type Settings } from '#runtime';
import { auditStore, rotateKey, type Store } from '#store';
import { folderPath, keysIn, type FolderOptions } from '../embedded/data-folder.js';
import { say } from '../say.js';
import { sayAudit, sayUnsigned } from './audit.js';
import { COMMAND_LINE, withStore } from './with-store.js';

export interface RotateOptions extends FolderOptions {
  readonly withoutOldKey?: boolean;
}

/** Without the old key, nothing else vouches for what the new one is about to sign. */
async function requireCleanAudit(store: Store): Promise<void> {
  const report = await auditStore(store, undefined, { recovering: true });
  if (report.faults === 0) {
    sayUnsigned(report);
    return;
  }
  sayAudit(report);
  throw new PlainError({
    ja: '監査に合格しないストアには、新しい鍵で署名できません。',
    en: 'A new key will not sign a store that does not pass the audit.',
  });
}

function keyFolder({ SHINSA_KEY_DIR, DATABASE_URL }: Settings, options: FolderOptions): string {
  if (SHINSA_KEY_DIR !== undefined) return SHINSA_KEY_DIR;
  if (DATABASE_URL === undefined) return keysIn(folderPath(options));
  throw new PlainError({
    ja: 'DATABASE_URL を使う場合は、ワーカーが使う鍵フォルダーを SHINSA_KEY_DIR に指定してください。',
    en: 'With DATABASE_URL, set SHINSA_KEY_DIR to the key folder that the workers use.',
  });
}

export function rotate(options: RotateOptions): Promise<void> {
  return withStore(options, async (store, { settings }) => {
    const folder = keyFolder(settings, options);
    if (options.withoutOldKey) await requireCleanAudit(store);
    const key = await rotateKey(store, folder, COMMAND_LINE, !options.withoutOldKey);
    say(
      {
        ja: `新しい鍵を ${folder} に作成しました。次の検証鍵を監査者に通知してください。旧鍵で発行済みの証跡は、引き続き旧鍵で検証できます。`,
        en: `The new key is in ${folder}. Give auditors the verifier key below. What the old key signed still verifies with the old key.`,
      },
      key,
    );
  });
}
