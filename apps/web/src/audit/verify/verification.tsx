import { List, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Finding } from '#ledger';
import { IMMUTABLE } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { Loaded, Loading } from '../../ui/loaded.js';
import { Banner } from '../banner.js';
import type { Outcome, Proof } from '../verifier/examine.js';
import { examineInWorker } from '../verifier/in-worker.js';
import type { ChosenKey } from './key-field.js';
import { ProvenFacts } from './proven-facts.js';

const MOST_SHOWN = 200;

/** Two files may have one name, size and date, and one must never get the other's answer. */
const numbers = new WeakMap<File, number>();
let files = 0;
function numberOf(file: File): number {
  const number = numbers.get(file) ?? ++files;
  numbers.set(file, number);
  return number;
}

function Unsound({ findings }: { findings: readonly Finding[] }): ReactNode {
  const t = useT();
  const hidden = findings.length - MOST_SHOWN;
  return (
    <Banner
      tone="bad"
      title={t('検証に失敗しました。この証跡は信用できません。', 'The bundle is NOT sound. Do not rely on it.')}
    >
      <List size="sm">
        {findings.slice(0, MOST_SHOWN).map(({ where, problem }, index) => (
          <List.Item key={index}>
            <bdi>{where}</bdi>: {t(problem)}
          </List.Item>
        ))}
      </List>
      {hidden > 0 && t(`ほか ${hidden} 件`, `and ${hidden} more`)}
    </Banner>
  );
}

function Sound({ proof, isOwn }: { proof: Proof; isOwn: boolean }): ReactNode {
  const t = useT();
  const [events, designs, runs] = [proof.history.length, proof.revisions.length, proof.runs.length];
  return (
    <Stack gap="sm">
      <Banner tone="good" title={t('検証に成功しました。', 'The bundle is sound.')}>
        {t(
          `この決定と先行する ${events} 件のイベントは、この鍵が署名したログに含まれます。` +
            `設計 ${designs} 版、計算 ${runs} 回分の結果、各ファイルは記録どおりで、欠落も追加もありません。`,
          `The decision and its ${events} earlier events are in a log that this key signed. ` +
            `The designs (${designs}), the runs' results (${runs}) and the files ` +
            `are as recorded, with none missing or added.`,
        )}
      </Banner>
      <ProvenFacts proof={proof} />
      <Banner tone="plain" title={t('この検証で証明できないこと', 'What this does not prove')}>
        {t(
          'この決定が現在も効力を持つこと、記録された日時と氏名が真実であること、設計が安全であること。',
          'That the decision still stands, that the recorded times and names are true, or that the design is safe. ',
        )}
        {!isOwn &&
          t(
            'また、鍵をこのサーバーから取得したため、サーバーの運用者が記録を鍵ごと作り直していないことも証明できません。',
            'And since the key came from this server, it does not show that its operator has not remade the record and the key together.',
          )}
      </Banner>
    </Stack>
  );
}

interface Props {
  readonly file: File;
  readonly verifierKey: ChosenKey;
  /** The decision that the bundle is meant to be of. */
  readonly decisionId?: string;
}

function Answer({ outcome, verifierKey, decisionId }: Omit<Props, 'file'> & { outcome: Outcome }): ReactNode {
  const t = useT();
  switch (outcome.kind) {
    case 'no-key':
      return (
        <Banner
          tone="lacking"
          title={t('鍵の形式が正しくないため、検証していません。', 'This is no key, so nothing was verified.')}
        >
          {t('鍵は「名前+ID+鍵」の形の 1 行です。', 'A key is one line: name+id+key.')}
        </Banner>
      );
    case 'no-zip':
      return (
        <Banner tone="bad" title={t('zip ファイルとして読み取れません。', 'This cannot be read as a zip archive.')}>
          {t('別の種類のファイルか、破損しています。', 'It is another kind of file, or it is damaged. ')}
          <span lang="en">({outcome.cause})</span>
        </Banner>
      );
    case 'unsound':
      return <Unsound findings={outcome.findings} />;
    case 'sound': {
      const proved = outcome.proof.decision.data.decisionId;
      if (proved === (decisionId ?? proved)) return <Sound proof={outcome.proof} isOwn={verifierKey.isOwn} />;
      const problem = { ja: '別の決定の証跡です', en: 'is that of another decision' };
      return <Unsound findings={[{ where: 'decision.json', problem }]} />;
    }
  }
}

/** The answer for this file and this key. It goes as soon as either changes. */
export function Verification({ file, ...props }: Props): ReactNode {
  const t = useT();
  const key = props.verifierKey.line;
  const query = useQuery({
    queryKey: ['verification', numberOf(file), key],
    queryFn: ({ signal }) => examineInWorker({ archive: file, key }, signal),
    enabled: key !== '',
    ...IMMUTABLE,
  });
  if (key === '') return <Text c="dimmed">{t('検証鍵を入力してください。', 'Give a verifier key.')}</Text>;
  if (query.isPending) return <Loading label={t('このブラウザーで検証しています…', 'Verifying in this browser…')} />;
  return <Loaded query={query}>{(outcome) => <Answer outcome={outcome} {...props} />}</Loaded>;
}
