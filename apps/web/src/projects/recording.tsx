import { Button, Checkbox, Group, List, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Fault } from '#calc';
import { isModelName } from '#intake';
import { useCommand, type Command } from '../api/queries.js';
import type { Answer, Project, Revision } from '../api/types.js';
import { UploadProgress } from '../files/file-drop.js';
import { showSize } from '../language/figures.js';
import { revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useAddress } from '../ui/address.js';
import { announce } from '../ui/announce.js';
import { Dialog } from '../ui/command-form.js';
import { useDraft, type Draft } from '../ui/draft.js';
import { placeOf } from '../ui/failure-alert.js';
import { ProseField } from '../ui/fields.js';
import { useSending, type Sending } from './use-sending.js';

type Recorded = Answer<'recordRevision'>;

interface Content {
  readonly project: Project;
  /** The revision whose attachments are carried over. */
  readonly base: Revision | undefined;
  /** The names of the files that are being sent, which replace carried ones. */
  readonly sentNames: readonly string[];
  readonly form: () => FormData | Promise<FormData>;
  readonly onRecorded?: () => void;
}

export interface Recording {
  readonly base: Revision | undefined;
  readonly carried: readonly (Revision['files'][number] & { readonly isReplaced: boolean; readonly isKept: boolean })[];
  /** The names of the attachments that are not to be carried over. */
  readonly dropped: Draft<string[]>;
  readonly note: Draft<string>;
  readonly sending: Sending;
  readonly command: Command<void, Recorded | undefined>;
  readonly moveOn: (recorded: Recorded) => unknown;
}

/** Records a revision. The note and the choice of attachments are the same on the upload page and in the editor. */
export function useRecording({ project, base, sentNames, form, onRecorded }: Content): Recording {
  const t = useT();
  const navigate = useNavigate();
  const reviewId = useAddress().get('review');
  const note = useDraft(`revision-note:${project.id}`, '');
  const dropped = useDraft<string[]>(`dropped-files:${base?.id ?? ''}`, []);
  const sending = useSending();
  const carried = (base?.files ?? [])
    .filter(({ name, role }) => role === 'attachment' || isModelName(name))
    .map((file) => {
      const isReplaced = sentNames.some((name) => name.normalize('NFC') === file.name);
      return { ...file, isReplaced, isKept: !isReplaced && !dropped.value.includes(file.name) };
    });
  const review = project.reviews.find(({ id }) => id === reviewId);
  const moveOn = ({ id }: Recorded): unknown =>
    navigate(review ? `/reviews/${review.id}?tab=findings` : `/revisions/${id}`);
  const command = useCommand(
    () =>
      sending.send<Recorded>(`/projects/${project.id}/revisions`, async () => {
        const parts = await form();
        const kept = carried.filter(({ isKept }) => isKept).map(({ name, sha256 }) => ({ name, sha256 }));
        parts.append('keep', JSON.stringify(kept));
        parts.append('note', note.value);
        return parts;
      }),
    (recorded) => {
      if (!recorded) return undefined;
      note.clear();
      dropped.clear();
      onRecorded?.();
      announce(t(`第${recorded.number}版を登録しました。`, `Revision ${recorded.number} is recorded.`));
      return recorded.notes?.length ? undefined : moveOn(recorded);
    },
  );
  return { base, carried, dropped, note, sending, command, moveOn };
}

export function Remarks({ remarks }: { remarks: readonly Fault[] }): ReactNode {
  const t = useT();
  return (
    <List size="sm">
      {remarks.map((remark, index) => (
        <List.Item key={index}>
          {[placeOf((remark.cell ?? remark.line) ? { ...remark, path: '' } : remark, t), t(remark.message)]
            .filter(Boolean)
            .join(': ')}
        </List.Item>
      ))}
    </List>
  );
}

/** What the reader assumed is told only once, so the page waits until it has been read. */
export function ReadersNotes({ recording: { command, moveOn } }: { recording: Recording }): ReactNode {
  const t = useT();
  const recorded = command.data;
  if (!recorded?.notes?.length) return null;
  return (
    <Dialog title={t('読み取り時の注記', "The reader's notes")} onClose={() => moveOn(recorded)}>
      <Stack gap="sm">
        <Text size="sm">
          {t(
            `第${recorded.number}版は、次のように読み取って登録しました。意図と違う場合は、直して新しい版を登録してください。`,
            `Revision ${recorded.number} was read as follows. If that is not what you meant, record a corrected one.`,
          )}
        </Text>
        <Remarks remarks={recorded.notes} />
        <Button ml="auto" onClick={() => moveOn(recorded)}>
          {t('確認して進む', 'Continue')}
        </Button>
      </Stack>
    </Dialog>
  );
}

/** The carried attachments, the note and the upload's progress. */
export function RecordingFields({
  recording: { base, carried, dropped, note, sending },
}: {
  recording: Recording;
}): ReactNode {
  const t = useT();
  return (
    <>
      {base && carried.length > 0 && (
        <Stack component="fieldset" gap={6} m={0} p={0} bd={0} miw={0}>
          <Text component="legend" size="sm" fw={600} p={0} mb={6}>
            {t(
              `${revisionName(base.number, t)}から引き継ぐ添付ファイル`,
              `Attachments carried over from revision ${base.number}`,
            )}
          </Text>
          {carried.map(({ name, size, isKept, isReplaced }) => (
            <Checkbox
              key={name}
              label={name}
              description={
                isReplaced
                  ? t('同じ名前の新しいファイルに差し替えます', 'Replaced by the new file of this name')
                  : showSize(size)
              }
              checked={isKept}
              disabled={isReplaced}
              onChange={() => {
                dropped.set(isKept ? [...dropped.value, name] : dropped.value.filter((other) => other !== name));
              }}
            />
          ))}
        </Stack>
      )}
      <ProseField
        draft={note}
        rows={3}
        label={t('メモ（変更の内容など）', 'Note (what changed)')}
        description={t('申請すると、審査機関にも表示されます。', 'A body sees it once this revision is filed.')}
      />
      {sending.sent !== undefined && (
        <Group gap="xs" align="flex-start" grow preventGrowOverflow={false}>
          <UploadProgress sent={sending.sent} />
          {/* Once all is sent, the server records it whether or not the page still listens. */}
          {sending.sent < 1 && (
            <Button flex="none" size="xs" variant="default" onClick={sending.cancel}>
              {t('送信を中止', 'Stop sending')}
            </Button>
          )}
        </Group>
      )}
      {sending.wasCancelled && (
        <Text size="sm" role="status">
          {t('送信を中止しました。', 'Sending was stopped.')}
        </Text>
      )}
    </>
  );
}
