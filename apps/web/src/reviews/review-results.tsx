import { Group, Text } from '@mantine/core';
import { IconCheck, IconMessage } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { attentionOf } from '#calc';
import { directionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import type { ResultRow, ResultTools } from '../results/result-tools.js';
import { RunResults } from '../results/run-results.js';
import { hasRole, useMe } from '../session/me.js';
import { Tag } from '../ui/tags.js';
import { ReviewAction } from './action.js';
import { useCase, type Case } from './case.js';
import { DraftDialog } from './findings/draft-dialog.js';
import { AlertDialog } from './judgements/alert-dialog.js';
import { AttestDialog } from './judgements/attest-dialog.js';

function ActionsOn({ results, onDone }: { results: readonly ResultRow[]; onDone?: () => void }): ReactNode {
  const t = useT();
  const manual = results.filter((result) => attentionOf(result) === 'manual');
  const alerts = results.filter(({ alert }) => alert);
  const [alone] = results.length === 1 ? alerts : [];
  const none = results.length === 0 && t('結果にチェックを付けてください。', 'Tick some results first.');
  return (
    <Group gap="xs">
      <ReviewAction
        action="draft-finding"
        blocked={none}
        leftSection={<IconMessage size={14} aria-hidden />}
        dialog={(close) => <DraftDialog results={results} close={close} onDone={onDone} />}
      >
        {onDone ? t('まとめて指摘する', 'Raise one finding') : t('指摘する', 'Raise a finding')}
      </ReviewAction>
      {alone && (
        <ReviewAction
          action="attest"
          leftSection={<IconCheck size={14} aria-hidden />}
          dialog={(close) => <AlertDialog alert={alone} close={close} onDone={onDone} />}
        >
          {t('理由を付して確認する', 'Attest with a reason')}
        </ReviewAction>
      )}
      {!alone && (manual.length > 0 || onDone) && (
        <ReviewAction
          action="attest"
          blocked={
            manual.length === 0 &&
            t(
              'まとめて確認できるのは、警告以外の要判断の結果だけです。',
              'A batch takes only results that are to be judged, and no alert.',
            )
          }
          leftSection={<IconCheck size={14} aria-hidden />}
          dialog={(close) => <AttestDialog results={manual} close={close} onDone={onDone} />}
        >
          {onDone ? t(`要判断 ${manual.length} 件を確認する`, `Attest ${manual.length}`) : t('確認する', 'Attest')}
        </ReviewAction>
      )}
      {!alone && alerts.length > 0 && (
        <Text size="xs" c="var(--alert)">
          {t(
            `警告 ${alerts.length} 件は含みません。1件ずつ開いて確認してください。`,
            `Alerts are left out (${alerts.length}). Open and answer each.`,
          )}
        </Text>
      )}
    </Group>
  );
}

interface Index {
  readonly attested: ReadonlySet<string>;
  readonly unanswered: ReadonlySet<string>;
  readonly raised: ReadonlyMap<string, number[]>;
}

function indexOf({ review, findings }: Case): Index {
  const ofRun = review.attestations.filter(({ runId }) => runId === review.runId);
  const raised = new Map<string, number[]>();
  for (const { number, results } of findings) {
    for (const { id } of results) raised.set(id, [...(raised.get(id) ?? []), number]);
  }
  const attested = new Set(ofRun.flatMap(({ results }) => results.map(({ id }) => id)));
  return { attested, unanswered: new Set(review.unansweredAlertIds), raised };
}

function AttestedMark({ results, index }: { results: readonly ResultRow[]; index: Index }): ReactNode {
  const t = useT();
  const done = results.filter(({ id }) => index.attested.has(id));
  const [first] = done;
  if (!first) return null;
  if (index.unanswered.has(first.id))
    return <Tag tone="lacking">{t('確認済（個別の理由なし）', 'Attested, with no reason of its own')}</Tag>;
  const axis = directionName(first.subject.direction, t);
  if (done.length < results.length)
    return <Tag tone="lacking">{t(`${axis}のみ確認済`, `Attested for ${axis} only`)}</Tag>;
  return (
    <Tag tone="good" icon={IconCheck}>
      {t('確認済', 'Attested')}
    </Tag>
  );
}

function RaisedMark({ results, index }: { results: readonly ResultRow[]; index: Index }): ReactNode {
  const t = useT();
  const numbers = [...new Set(results.flatMap(({ id }) => index.raised.get(id) ?? []))];
  return (
    numbers.length > 0 && (
      <Tag tone="lacking" icon={IconMessage}>
        {t('指摘', 'Finding')} {numbers.join(', ')}
      </Tag>
    )
  );
}

/** The run under review, marked with what has been attested and raised. */
export function ReviewResults(): ReactNode {
  const current = useCase();
  const index = useMemo(() => indexOf(current), [current]);
  const judges = hasRole(useMe(), 'reviewer') && current.review.turn !== null;
  const tools: ResultTools = {
    marks: (results) => (
      <>
        <AttestedMark results={results} index={index} />
        <RaisedMark results={results} index={index} />
      </>
    ),
    ...(judges && {
      actions: (results) => <ActionsOn results={results} />,
      onTicked: (ticked, untick) => <ActionsOn results={ticked} onDone={untick} />,
    }),
  };
  // Ticks are of one run, and must not carry over to another.
  return <RunResults key={current.review.runId} runId={current.review.runId} tools={tools} />;
}
