import { Checkbox, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import { useCommand } from '../../api/queries.js';
import { KIND_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { announce } from '../../ui/announce.js';
import { CommandDialog } from '../../ui/command-form.js';
import { useDraft } from '../../ui/draft.js';
import { ProseField } from '../../ui/fields.js';
import { Facts } from '../../ui/page.js';
import { When } from '../../ui/record.js';
import type { Decided } from './decided.js';

export function LossDialog({ decision, review, onClose }: Decided & { onClose: () => void }): ReactNode {
  const t = useT();
  const reason = useDraft(`loss-of-effect:${decision.id}`, '');
  const [isSure, setSure] = useInputState(false);
  const command = useCommand(
    () => api.POST('/decisions/{id}/loss-of-effect', { ...byId(decision.id), body: { reason: reason.value } }),
    () => {
      reason.clear();
      announce(t('失効を記録しました。', 'The loss of effect is on record.'));
      onClose();
    },
  );
  const blocked =
    reason.value.trim() === ''
      ? t('理由を入力してください。', 'Give the reason.')
      : !isSure && t('確認欄にチェックを入れてください。', 'Tick the box to confirm.');
  return (
    <CommandDialog
      title={t('承認の失効を記録', 'Record that the approval lost effect')}
      submit={t('失効を確定する', 'Confirm the loss of effect')}
      danger
      command={command}
      blocked={blocked}
      onClose={onClose}
    >
      <Facts
        items={[
          [t('案件', 'Project'), review.projectName],
          [t('審査', 'Review'), `${t(KIND_NAMES[review.kind])} · ${review.bodyName}`],
          [t('通知番号', 'Notice number'), decision.noticeNumber],
          [t('決定日時', 'Decided at'), <When at={decision.decidedAt} />],
        ]}
      />
      <Text size="sm">
        {t(
          '決定の記録はそのまま残ります。通知書の公開ページには、直ちに失効と表示されます。',
          "The decision stays on record. The notice's public page says at once that it has lost effect.",
        )}
      </Text>
      <ProseField label={t('失効の理由', 'Reason')} draft={reason} data-autofocus />
      <Checkbox
        label={t('この記録は取り消せないことを確認しました', 'I understand that this cannot be undone')}
        checked={isSure}
        onChange={setSure}
      />
    </CommandDialog>
  );
}
