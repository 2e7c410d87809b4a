import { Group } from '@mantine/core';
import { IconCheck, IconMessage } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { useT } from '../language/language.js';
import type { ResultRow, ResultTools } from '../results/result-tools.js';
import { RunResults } from '../results/run-results.js';
import { hasRole, useMe } from '../session/me.js';
import { Tag } from '../ui/tags.js';
import { ReviewAction } from './action.js';
import { useCase, type Case } from './case.js';
import { DraftDialog } from './findings/draft-dialog.js';
import { AttestDialog } from './judgements/attest-dialog.js';

function ActionsOn({ results, onDone }: { results: readonly ResultRow[]; onDone?: () => void }): ReactNode {
  const t = useT();
  const manual = results.filter(({ status }) => status === 'manual');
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
      {(manual.length > 0 || onDone) && (
        <ReviewAction
          action="attest"
          blocked={
            manual.length === 0 &&
            t('確認できるのは要判断の結果だけです。', 'Only results that are to be judged can be attested.')
          }
          leftSection={<IconCheck size={14} aria-hidden />}
          dialog={(close) => <AttestDialog results={manual} close={close} onDone={onDone} />}
        >
          {onDone ? t(`要判断 ${manual.length} 件を確認する`, `Attest ${manual.length}`) : t('確認する', 'Attest')}
        </ReviewAction>
      )}
    </Group>
  );
}

function indexOf({ review, findings }: Case): { attested: Set<string>; raised: Map<string, number[]> } {
  const ofRun = review.attestations.filter(({ runId }) => runId === review.runId);
  const raised = new Map<string, number[]>();
  for (const { number, results } of findings) {
    for (const { id } of results) raised.set(id, [...(raised.get(id) ?? []), number]);
  }
  return { attested: new Set(ofRun.flatMap(({ results }) => results.map(({ id }) => id))), raised };
}

/** The run under review, marked with what has been attested and raised. */
export function ReviewResults(): ReactNode {
  const t = useT();
  const current = useCase();
  const { attested, raised } = useMemo(() => indexOf(current), [current]);
  const judges = hasRole(useMe(), 'reviewer') && current.review.turn !== null;
  const tools: ResultTools = {
    marks: ({ id }) => (
      <>
        {attested.has(id) && (
          <Tag tone="good" icon={IconCheck}>
            {t('確認済', 'Attested')}
          </Tag>
        )}
        {raised.has(id) && (
          <Tag tone="lacking" icon={IconMessage}>
            {t('指摘', 'Finding')} {raised.get(id)?.join(', ')}
          </Tag>
        )}
      </>
    ),
    ...(judges && {
      actions: (result) => <ActionsOn key={result.id} results={[result]} />,
      onTicked: (ticked, untick) => <ActionsOn results={ticked} onDone={untick} />,
    }),
  };
  // Ticks are of one run, and must not carry over to another.
  return <RunResults key={current.review.runId} runId={current.review.runId} tools={tools} />;
}
