import { Alert, NativeSelect, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { answer, api, byId } from '../api/client.js';
import { allPages, useCommand } from '../api/queries.js';
import type { Project, ReviewKind, Revision } from '../api/types.js';
import { KIND_NAMES, revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useMe } from '../session/me.js';
import { announce } from '../ui/announce.js';
import { CommandDialog } from '../ui/command-form.js';
import { FailureAlert } from '../ui/failure-alert.js';
import { Loaded } from '../ui/loaded.js';
import { Facts } from '../ui/page.js';
import { Hash } from '../ui/record.js';
import { RunTag } from '../ui/tags.js';
import { NEED_WORDS } from './next-steps.js';
import { approvalInEffect, kindsFor, openReview, type Approvals } from './progress.js';
import { useJudgementNeed } from './queries.js';

interface Props {
  readonly project: Project;
  readonly approvals: Approvals;
  readonly latest: Revision;
  readonly kind?: ReviewKind;
  readonly onClose: () => void;
}

export function FilingDialog({ project, approvals, latest, kind: wanted, onClose }: Props): ReactNode {
  const t = useT();
  const navigate = useNavigate();
  const signsOff = useMe().qualifications.some(({ kind }) => kind === 'structural-architect');
  // Held by id, so that a revision which a colleague records meanwhile is not filed unseen.
  const [choice, choose] = useState({ revisionId: latest.id, kind: wanted as string | undefined, bodyId: '' });
  const revision = project.revisions.find(({ id }) => id === choice.revisionId) ?? latest;
  const kinds = kindsFor(revision);
  const kind = kinds.find((one) => one === choice.kind) ?? kinds.find((one) => !openReview(project, one)) ?? kinds[0];
  const need = useJudgementNeed(revision.run);
  const bodies = useQuery({
    queryKey: ['bodies-to-file-with'],
    queryFn: () => allPages((cursor) => api.GET('/bodies', { params: { query: { cursor } } })),
  });
  const competent = bodies.data?.filter((body) => kind === 'diagnosis' || body.kind === `${kind}-body`) ?? [];
  const bodyId = competent.find(({ id }) => id === choice.bodyId)?.id ?? '';
  const changed = approvalInEffect(project, approvals, kind);
  const file = useCommand(
    () =>
      answer(
        api.POST('/projects/{id}/reviews', {
          ...byId(project.id),
          body: { kind, bodyId, revisionId: revision.id, changes: changed?.id },
        }),
      ),
    ({ id }) => {
      announce(t('申請しました。', 'Filed.'));
      return navigate(`/reviews/${id}`);
    },
  );
  const select = (
    name: keyof typeof choice,
    label: string,
    value: string,
    data: { value: string; label: string }[],
  ): ReactNode => (
    <NativeSelect
      label={label}
      value={value}
      data={data}
      onChange={(event) => {
        choose({ ...choice, [name]: event.currentTarget.value });
      }}
    />
  );
  return (
    <CommandDialog
      title={t('審査の申請', 'File for review')}
      command={file}
      submit={changed ? t('計画変更を申請する', 'File the change of plan') : t('申請する', 'File')}
      blocked={
        openReview(project, kind)
          ? t(
              '同じ種類の審査が進行中です。新しい版は、その審査の画面から再提出してください。',
              'A review of this kind is open. Resubmit from its page.',
            )
          : bodyId === '' && t('申請先を選んでください。', 'Choose a body.')
      }
      onClose={onClose}
    >
      {select(
        'revisionId',
        t('申請する版', 'Revision to file'),
        revision.id,
        project.revisions.toReversed().map(({ id, number }) => ({ value: id, label: revisionName(number, t) })),
      )}
      <Facts
        items={[
          [t('総合判定', 'Verdict'), <RunTag run={revision.run} />],
          [t('ファイル', 'Files'), revision.files.map(({ name }) => name).join(t('、', ', '))],
          [t('ダイジェスト', 'Digest'), <Hash value={revision.digest} />],
        ]}
      />
      {revision.run.verdict !== 'pass' && (
        <Alert color="red">
          {t(
            '総合判定が「適合」でない版は、申請はできますが、そのままでは承認されません。',
            'A revision that does not pass can be filed, but not approved as it is.',
          )}
        </Alert>
      )}
      {select(
        'kind',
        t('審査の種類', 'Kind of review'),
        kind,
        kinds.map((value) => ({ value, label: t(KIND_NAMES[value]) })),
      )}
      {kind !== 'diagnosis' && need.data && <Alert role="note">{t(NEED_WORDS[need.data])}</Alert>}
      <FailureAlert error={need.error} retry={() => need.refetch()} />
      <Loaded query={bodies}>
        {() =>
          select('bodyId', t('申請先', 'Body'), bodyId, [
            {
              value: '',
              label:
                competent.length > 0
                  ? t('選んでください', 'Choose one')
                  : t('該当する機関が登録されていません', 'No such body is registered'),
            },
            ...competent
              .map(({ id, name }) => ({ value: id, label: name }))
              .sort((a, b) => a.label.localeCompare(b.label, 'ja')),
          ])
        }
      </Loaded>
      {changed && (
        <Alert role="note">
          {t(
            `承認済みの計画（${changed.noticeNumber}）に対する計画変更の申請になります。`,
            `This is a change of the plan that ${changed.noticeNumber} approved.`,
          )}
        </Alert>
      )}
      {signsOff && !revision.signedOff && (
        <Text size="sm">
          {t(
            '申請すると、構造設計一級建築士としてこの版の法適合確認をしたことが記録されます。',
            'Filing records your sign-off of this revision as a 構造設計一級建築士.',
          )}
        </Text>
      )}
    </CommandDialog>
  );
}
