import { Anchor, Box, Group, Stack, Text } from '@mantine/core';
import { IconArrowBackUp, IconCheck, IconClock, IconMessage, IconPencil, type Icon } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Text as Wording } from '#calc';
import type { Finding, Revision } from '../../api/types.js';
import { resultAddress } from '../../audit/addresses.js';
import { Figures } from '../../comparison/figures.js';
import { FileLink, FileViewer, isPdf, type StoredFile } from '../../files/file-viewer.js';
import { revisionName } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { Dialog } from '../../ui/command-form.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { ListTable } from '../../ui/list-table.js';
import { Section, TextLink } from '../../ui/page.js';
import { When, Who } from '../../ui/record.js';
import { Tag, type Tone } from '../../ui/tags.js';
import { ResultName } from '../cited.js';

const STATES: Record<Finding['state'], Wording & { tone: Tone; icon: Icon }> = {
  draft: { ja: '下書き', en: 'Draft', tone: 'plain', icon: IconPencil },
  issued: { ja: '回答待ち', en: 'Awaiting an answer', tone: 'lacking', icon: IconClock },
  answered: { ja: '回答済み', en: 'Answered', tone: 'active', icon: IconMessage },
  reopened: { ja: '再指摘（未通知）', en: 'Reopened, not yet issued', tone: 'lacking', icon: IconArrowBackUp },
  closed: { ja: '解決済み', en: 'Closed', tone: 'good', icon: IconCheck },
};

const EXCHANGES: Record<Finding['exchanges'][number]['kind'], Wording> = {
  answered: { ja: '回答', en: 'Answer' },
  closed: { ja: '解決', en: 'Closed' },
  reopened: { ja: '再指摘', en: 'Reopened' },
};

const FIRST_RESULTS = 5;

interface Props {
  readonly finding: Finding;
  /** Those that the member may see. */
  readonly revisions: readonly Revision[];
  readonly actions?: ReactNode;
}

function ThenAndNow({ finding: { results, runId, nowRunId }, revisions }: Props): ReactNode {
  const t = useT();
  const [all, setAll] = useState(false);
  const shownRunId = nowRunId ?? runId;
  const addressOf = (id: string, run: string): string =>
    resultAddress(revisions.find(({ runIds }) => runIds.includes(run))?.id ?? '', run, id);
  const now = {
    title: t('審査中の版', 'Now'),
    cell: ({ before, after }: Finding['results'][number]) =>
      nowRunId ? <Figures figure={after} other={before} /> : t('計算結果なし', 'No results'),
  };
  return (
    <Box bd="1px solid var(--line)">
      <ListTable
        rows={all ? results : results.slice(0, FIRST_RESULTS)}
        keyOf={({ id }) => id}
        empty={null}
        columns={[
          {
            title: t('結果', 'Result'),
            cell: (pair) => (
              <TextLink to={addressOf(pair.id, pair.after ? shownRunId : runId)}>
                <ResultName result={pair} />
              </TextLink>
            ),
          },
          { title: t('指摘時', 'When raised'), cell: ({ before }) => <Figures figure={before} /> },
          ...(nowRunId === runId ? [] : [now]),
        ]}
      />
      {!all && results.length > FIRST_RESULTS && (
        <Anchor
          component="button"
          size="sm"
          p="xs"
          onClick={() => {
            setAll(true);
          }}
        >
          {t(`${results.length} 件すべてを表示`, `Show all ${results.length}`)}
        </Anchor>
      )}
    </Box>
  );
}

function OpenFile(props: { holder: string; file: StoredFile; page?: number }): ReactNode {
  const t = useT();
  return (
    <Group gap="xs" fz="sm">
      <FileLink {...props} />
      {props.page && t(`${props.page} ページ`, `page ${props.page}`)}
      {isPdf(props.file) && (
        <DialogButton
          size="compact-xs"
          dialog={(close) => (
            <Dialog title={props.file.name} size={1100} onClose={close}>
              <FileViewer {...props} />
            </Dialog>
          )}
        >
          {t('開く', 'Open')}
        </DialogButton>
      )}
    </Group>
  );
}

/** The file as it was when the finding was raised. */
function NamedDocument({ finding: { document }, revisions }: Props): ReactNode {
  const t = useT();
  const files = revisions.flatMap(({ id, files }) => files.map((file) => ({ holder: `/revisions/${id}`, file })));
  const held = files.find(({ file }) => file.sha256 === document?.sha256 && file.name === document.name);
  if (!document || !held) return null;
  return (
    <Group gap="xs">
      <OpenFile holder={held.holder} file={held.file} page={document.page ?? undefined} />
      {document.changed && <Tag tone="active">{t('指摘後に差し替えあり', 'Replaced since')}</Tag>}
    </Group>
  );
}

export function FindingCard(props: Props): ReactNode {
  const t = useT();
  const { finding, revisions, actions } = props;
  const state = STATES[finding.state];
  const title = (
    <>
      No.{finding.number} <Tag {...state}>{t(state)}</Tag>
    </>
  );
  return (
    <Section title={title} actions={actions}>
      <Stack gap="xs">
        <Text className="prose">{finding.text}</Text>
        <NamedDocument {...props} />
        {finding.results.length > 0 && <ThenAndNow {...props} />}
        {finding.exchanges.map(({ kind, text, files, revisionId, made }) => {
          const named = revisions.find(({ id }) => id === revisionId);
          return (
            <Stack key={made.hash} gap={4} pl="sm" style={{ borderLeft: '3px solid var(--line)' }}>
              <Text component="div" size="xs">
                <b>{t(EXCHANGES[kind])}</b> <When at={made.at} /> <Who actor={made.actor} />
              </Text>
              {text && <Text className="prose">{text}</Text>}
              {revisionId && (
                <Text size="sm">
                  {t('補正した版：', 'Corrected in: ')}
                  {named ? (
                    <TextLink to={`/revisions/${named.id}`}>{revisionName(named.number, t)}</TextLink>
                  ) : (
                    t('この審査には未提出の版', 'a revision that is not before this review')
                  )}
                </Text>
              )}
              {files.map((file) => (
                <OpenFile key={file.name} holder={`/findings/${finding.id}`} file={file} />
              ))}
            </Stack>
          );
        })}
      </Stack>
    </Section>
  );
}
