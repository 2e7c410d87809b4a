import { NativeSelect, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { Finding } from '../../api/types.js';
import { upload } from '../../api/upload.js';
import { ChosenFiles, FileDrop, UploadProgress, withFiles } from '../../files/file-drop.js';
import { useT } from '../../language/language.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { laterRevisions, revisionOption } from '../revision-choice.js';

const NONE = 'none';

/** Naming a revision binds the firm to resubmit it, so none is chosen beforehand. */
export function AnswerDialog({ finding, close }: Closable & { finding: Finding }): ReactNode {
  const t = useT();
  const later = laterRevisions(useCase());
  const [revisionId, setRevisionId] = useInputState<string>(later.length > 0 ? '' : NONE);
  const [files, setFiles] = useState<File[]>([]);
  const [sent, setSent] = useState(0);
  const { draft, command } = useStep({
    name: `answer:${finding.id}`,
    send: (text) => {
      const form = new FormData();
      form.append('text', text);
      if (revisionId !== NONE) form.append('revisionId', revisionId);
      for (const file of files) form.append('files', file);
      return upload(`/findings/${finding.id}/answers`, form, { onProgress: setSent });
    },
    done: t('回答を記録しました。', 'The answer is recorded.'),
    close,
  });
  return (
    <CommandDialog
      title={t(`指摘 No.${finding.number} への回答`, `Answer finding ${finding.number}`)}
      submit={t('回答を記録', 'Record the answer')}
      command={command}
      onClose={close}
    >
      <Text size="sm" p="xs" bg="var(--ground)" className="prose">
        {finding.text}
      </Text>
      <ProseField label={t('回答', 'Your answer')} draft={draft} required data-autofocus />
      <NativeSelect
        label={t('補正した版', 'Corrected in')}
        description={
          later.length === 0 &&
          t('設計を直す場合は、先に新しい版を登録してください。', 'To correct the design, record a new revision first.')
        }
        required
        data={[
          { value: '', label: t('選んでください', 'Choose'), disabled: true },
          ...later.map((one) => revisionOption(one, t)),
          { value: NONE, label: t('なし（説明のみ）', 'None: an explanation only') },
        ]}
        value={revisionId}
        onChange={setRevisionId}
      />
      <FileDrop
        label={t('説明資料を添付', 'Attach files')}
        onFiles={(added) => {
          setFiles(withFiles(files, added));
        }}
      />
      <ChosenFiles files={files} onChange={setFiles} />
      {command.isPending && files.length > 0 && <UploadProgress sent={sent} />}
    </CommandDialog>
  );
}
