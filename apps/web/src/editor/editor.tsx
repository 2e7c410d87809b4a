import { Alert, Button, Group, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { keysOf, type Data } from '#intake';
import type { Project, Revision } from '../api/types.js';
import { useT } from '../language/language.js';
import { Remarks } from '../projects/recording.js';
import { ActionButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { isComposing } from './cursor.js';
import classes from './editor.module.css';
import { FieldSet } from './field-set.js';
import { SITE_FIELDS } from './fields.js';
import { CheckState, LiveResults } from './live-results.js';
import { marksOf } from './marks.js';
import { PartFields } from './part-fields.js';
import { LostFiles, RecordButton } from './record-button.js';
import { partsOf } from './sheet.js';
import { StoreyTable } from './storey-table.js';
import { useCheck } from './use-check.js';
import { enter } from './use-grid.js';
import { useWorkingCopy } from './use-working-copy.js';

interface Props {
  readonly project: Project;
  /** The revision whose attachments are carried over. */
  readonly base: Revision | undefined;
  /** Names the draft: a revision's id, `blank` or `imported`. */
  readonly source: string;
  readonly origin: Data;
}

export function Editor({ project, base, source, origin }: Props): ReactNode {
  const t = useT();
  const copy = useWorkingCopy(project.id, source, origin);
  const { history, edit, travel } = copy;
  const design = history.present;
  const checking = useCheck(design);
  const { check, calculated } = checking;
  const marks = useMemo(() => marksOf(check?.faults, calculated?.calculation), [check, calculated]);
  const [opened, open] = useState(0);
  const part = Math.min(opened, partsOf(design).length - 1);
  const editing = { design, marks, edit };

  function reveal(path: string): void {
    const [list, index] = keysOf(path);
    if (list === 'parts' && typeof index === 'number')
      flushSync(() => {
        open(index);
      });
    enter(document.getElementById(path) ?? document.querySelector(`[id^="${CSS.escape(path)}"]`));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || isComposing(event) || !['z', 'y'].includes(key)) return;
    event.preventDefault();
    travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  return (
    <Stack gap="sm">
      <Paper className={classes.bar} px="sm" py={6}>
        <Group gap="xs" role="status" data-loading={checking.state === 'working' || undefined}>
          <Text size="sm" fw={600}>
            {t('試算', 'Trial')}
          </Text>
          <CheckState checking={checking} />
        </Group>
        <Group gap="xs">
          <ActionButton
            size="xs"
            variant="default"
            blocked={history.past.length === 0 && t('戻せる変更はありません。', 'There is nothing to undo.')}
            onClick={() => {
              travel('undo');
            }}
          >
            {t('元に戻す', 'Undo')}
          </ActionButton>
          <ActionButton
            size="xs"
            variant="default"
            blocked={history.future.length === 0 && t('やり直せる変更はありません。', 'There is nothing to redo.')}
            onClick={() => {
              travel('redo');
            }}
          >
            {t('やり直す', 'Redo')}
          </ActionButton>
          <RecordButton {...{ project, base, copy }} state={checking.state} />
        </Group>
      </Paper>
      {copy.wasRestored && design !== origin && (
        <Alert role="note" py="xs">
          {t('登録していない前回の入力を復元しました。', 'What you had typed and not recorded is restored.')}{' '}
          <Button
            size="compact-xs"
            variant="default"
            onClick={() => {
              edit(() => origin);
            }}
          >
            {t('入力を破棄', 'Discard it')}
          </Button>
        </Alert>
      )}
      <LostFiles names={copy.lostFiles} />
      {copy.isTooLargeToKeep && (
        <Alert color="red" py="xs">
          {t(
            '設計データが大きいため、下書きを保存できません。登録する前にこのページを離れると、入力は失われます。',
            'This design is too large to keep as a draft. Leaving the page before it is recorded loses your input.',
          )}
        </Alert>
      )}
      {copy.remarks.length > 0 && (
        <Section title={t('ファイルを読み取ったときの注記', 'Notes from reading the files')}>
          <div className={classes.remarks} tabIndex={0}>
            <Remarks remarks={copy.remarks} />
          </div>
        </Section>
      )}
      <Stack gap="sm" onKeyDown={onKeyDown}>
        <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
          <Section title={t('建物と敷地', 'Building and site')}>
            <FieldSet {...editing} at={[]} columns={SITE_FIELDS} />
          </Section>
          <PartFields {...editing} part={part} onOpen={open} />
        </SimpleGrid>
        <StoreyTable key={part} {...editing} part={part} />
      </Stack>
      <LiveResults checking={checking} design={design} onReveal={reveal} />
    </Stack>
  );
}
