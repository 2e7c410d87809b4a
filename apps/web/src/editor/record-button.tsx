import { Alert } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Project, Revision } from '../api/types.js';
import { ChosenFiles, FileDrop, withFiles } from '../files/file-drop.js';
import { useT } from '../language/language.js';
import { ReadersNotes, RecordingFields, useRecording } from '../projects/recording.js';
import { ActionButton } from '../ui/buttons.js';
import { CommandDialog } from '../ui/command-form.js';
import type { Checking } from './use-check.js';
import type { WorkingCopy } from './use-working-copy.js';

const FILE_NAME = '設計データ_画面入力.json';

const dates = new WeakMap<object, number>();

/** A second attempt is known by its files' names, sizes and dates. So each state of the design keeps one date. */
function changedAt(design: object): number {
  const date = dates.get(design) ?? Date.now();
  dates.set(design, date);
  return date;
}

export function LostFiles({ names }: { names: readonly string[] }): ReactNode {
  const t = useT();
  if (names.length === 0) return null;
  return (
    <Alert color="red" py="xs">
      {t(
        `ページを開き直したため、添付するファイルの選択が外れました。登録するときに、もう一度選んでください: ${names.join('、')}`,
        `The page was opened anew, so these files are no longer chosen. Add them again when you record: ${names.join(', ')}`,
      )}
    </Alert>
  );
}

interface Props {
  readonly project: Project;
  readonly base: Revision | undefined;
  readonly copy: WorkingCopy;
  readonly state: Checking['state'];
}

/** What was typed goes to the server as it is, and is read there: nothing that the browser worked out is recorded. */
export function RecordButton({ project, base, copy, state }: Props): ReactNode {
  const t = useT();
  const [isOpen, setOpen] = useState(false);
  const { files, setFiles } = copy;
  const recording = useRecording({
    project,
    base,
    sentNames: [FILE_NAME, ...files.map(({ name }) => name)],
    form: () => {
      const text = JSON.stringify(copy.history.present);
      const form = new FormData();
      form.append('design', new File([text], FILE_NAME, { lastModified: changedAt(copy.history.present) }));
      for (const file of files) form.append('files', file);
      return form;
    },
    onRecorded: () => {
      copy.forget();
      setOpen(false);
    },
  });
  const blocked = state === 'invalid' && t('入力の誤りと不足を直してください。', 'Mend the input first.');
  return (
    <>
      <ActionButton
        size="xs"
        blocked={blocked}
        onClick={() => {
          setOpen(true);
        }}
      >
        {t('版として登録', 'Record as a revision')}
      </ActionButton>
      {isOpen && (
        <CommandDialog
          title={t('版として登録', 'Record as a revision')}
          command={recording.command}
          submit={t('版を登録する', 'Record the revision')}
          blocked={blocked}
          onClose={() => {
            if ((recording.sending.sent ?? 1) < 1) recording.sending.cancel();
            setOpen(false);
          }}
        >
          <LostFiles names={copy.lostFiles} />
          <FileDrop
            label={t('添付ファイルを追加', 'Add attachments')}
            hint={t('構造計算書などの PDF、ST-Bridge モデル', 'PDFs, an ST-Bridge model')}
            onFiles={(added) => {
              setFiles(withFiles(files, added));
            }}
          />
          <ChosenFiles files={files} onChange={setFiles} />
          <RecordingFields recording={recording} />
        </CommandDialog>
      )}
      <ReadersNotes recording={recording} />
    </>
  );
}
