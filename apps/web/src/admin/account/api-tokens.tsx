import { Anchor, NativeSelect, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { answer, api, byId } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import type { Answer } from '../../api/types.js';
import { useT } from '../../language/language.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { PagedTable } from '../../ui/list-table.js';
import { Section } from '../../ui/page.js';
import { When } from '../../ui/record.js';
import { ChangeDialog } from '../change-dialog.js';
import { ExpiredTag, hasPassed } from '../expiry.js';
import { IssueDialog, type Issued } from '../issue-dialog.js';
import { RowButton } from '../row-button.js';
import { useDialog } from '../use-dialog.js';

const PURPOSE = { ja: '用途', en: 'Purpose' };
const LIFETIMES_DAYS = [7, 30, 90, 365];

function NewTokenDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useT();
  const [name, setName] = useInputState('');
  const [days, setDays] = useInputState('90');
  async function issue(): Promise<Issued> {
    const body = { name, expiresInDays: days ? Number(days) : undefined };
    const { token: secret, expiresAt } = await answer(api.POST('/me/tokens', { body }));
    const advice = t(
      'Authorization: Bearer ヘッダーで送信します。このトークンによる操作は、あなたの操作として記録されます。パスワードと同じように保管してください。',
      'Send it as Authorization: Bearer. What is done with it is recorded as done by you, so keep it as you would a password.',
    );
    return { title: t('API トークン', 'API token'), secret, expiresAt, advice };
  }
  return (
    <IssueDialog
      title={t('API トークンの発行', 'New API token')}
      issue={issue}
      submit={t('発行', 'Make it')}
      fieldNames={{ name: PURPOSE }}
      onClose={onClose}
    >
      <TextInput label={t(PURPOSE)} required withAsterisk={false} data-autofocus value={name} onChange={setName} />
      <NativeSelect
        label={t('有効期間', 'Lifetime')}
        value={days}
        onChange={setDays}
        data={[
          ...LIFETIMES_DAYS.map((count) => ({ value: String(count), label: t(`${count} 日`, `${count} days`) })),
          { value: '', label: t('無期限', 'No expiry') },
        ]}
      />
    </IssueDialog>
  );
}

export function ApiTokens(): ReactNode {
  const t = useT();
  const tokens = usePages(['api-tokens'], (cursor) => api.GET('/me/tokens', { params: { query: { cursor } } }));
  const { subject: doomed, opener, close } = useDialog<Answer<'listTokens'>['items'][number]>();
  const actions = (
    <>
      <Anchor href="/api/docs" target="_blank" size="sm">
        {t('API リファレンス', 'API reference')}
      </Anchor>
      <DialogButton dialog={(onClose) => <NewTokenDialog onClose={onClose} />}>
        {t('トークンを発行', 'Make a token')}
      </DialogButton>
    </>
  );
  return (
    <Section title={t('API トークン', 'API tokens')} actions={actions} flush>
      <PagedTable
        pages={tokens}
        keyOf={({ id }) => id}
        empty={t(
          'API トークンはありません。プログラムから Shinsa を使うときに発行します。',
          'You have no API token. A program needs one to use Shinsa in your name.',
        )}
        columns={[
          { title: t(PURPOSE), cell: ({ name }) => name },
          { title: t('発行日時', 'Made'), cell: ({ createdAt }) => <When at={createdAt} /> },
          {
            title: t('有効期限', 'Expires'),
            cell: ({ expiresAt }) => (
              <>
                {expiresAt ? <When at={expiresAt} /> : t('無期限', 'Never')} {hasPassed(expiresAt) && <ExpiredTag />}
              </>
            ),
          },
          {
            title: t('操作', 'Actions'),
            cell: (token) => <RowButton of={token.name} label={t('無効化', 'Revoke')} danger onClick={opener(token)} />,
          },
        ]}
      />
      {doomed && (
        <ChangeDialog
          title={t(`「${doomed.name}」を無効にしますか`, `Revoke “${doomed.name}”?`)}
          submit={t('無効にする', 'Revoke it')}
          danger
          run={() => api.DELETE('/me/tokens/{id}', byId(doomed.id))}
          done={t('API トークンを無効にしました。', 'The API token has been revoked.')}
          onClose={close}
        >
          {t(
            'このトークンを使っているプログラムは、直ちに接続できなくなります。元には戻せません。',
            'Programs that use it are shut out at once. This cannot be undone.',
          )}
        </ChangeDialog>
      )}
    </Section>
  );
}
