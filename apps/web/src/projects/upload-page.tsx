import { Alert, Box, Button, CloseButton, Group, NativeSelect, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { isModelName } from '#intake';
import { fetchFile } from '../api/download.js';
import { useCommand } from '../api/queries.js';
import type { Answer, Project } from '../api/types.js';
import { editorAddress, handOver } from '../editor/handover.js';
import { FileDrop, withFiles } from '../files/file-drop.js';
import { showSize } from '../language/figures.js';
import { useT } from '../language/language.js';
import { useAddress } from '../ui/address.js';
import { DownloadButton } from '../ui/buttons.js';
import { CommandForm } from '../ui/command-form.js';
import { FailureAlert } from '../ui/failure-alert.js';
import { Section } from '../ui/page.js';
import { DesignersPage } from './designers-page.js';
import { givesOnlyPart, usesOf, withUse, type Use } from './file-uses.js';
import { ReadersNotes, RecordingFields, useRecording } from './recording.js';

export function UploadPage(): ReactNode {
  const t = useT();
  const downloads = ({ revisions }: Project): ReactNode => {
    const latest = revisions.at(-1);
    return (
      <>
        <DownloadButton path="/workbook">{t('入力用の Excel ひな形', 'Blank Excel template')}</DownloadButton>
        {latest && (
          <DownloadButton path={`/revisions/${latest.id}/workbook`}>
            {t(`第${latest.number}版の Excel`, `Revision ${latest.number} in Excel`)}
          </DownloadButton>
        )}
      </>
    );
  };
  return (
    <DesignersPage title={t('版のアップロード', 'Upload a revision')} actions={downloads}>
      {(project) => <UploadForm project={project} />}
    </DesignersPage>
  );
}

function UploadForm({ project }: { project: Project }): ReactNode {
  const t = useT();
  const navigate = useNavigate();
  const review = useAddress().get('review');
  const base = project.revisions.at(-1);
  const [files, setFiles] = useState<File[]>([]);
  const [chosen, setChosen] = useState<ReadonlyMap<string, Use>>(new Map());
  const names = files.map(({ name }) => name);
  const uses = usesOf(names, chosen, base !== undefined);
  const usedAs = (use: Use): File[] => files.filter(({ name }) => uses.get(name) === use);
  const [design] = usedAs('design');
  const isPartial = design !== undefined && givesOnlyPart(design.name);

  async function formOf(...parts: Use[]): Promise<FormData> {
    const form = new FormData();
    if (base && !design) {
      const stored = await fetchFile(`/revisions/${base.id}/design`);
      // A fixed date, so that a second attempt is known as the same request.
      form.append('design', new File([stored], `設計データ_第${base.number}版.json`, { lastModified: 0 }));
    }
    for (const part of parts) for (const file of usedAs(part)) form.append(part, file);
    return form;
  }

  const recording = useRecording({ project, base, sentNames: names, form: () => formOf('design', 'tables', 'files') });
  const open = useCommand(
    () => recording.sending.send<Answer<'importDesign'>>('/imports', () => formOf('design', 'tables')),
    (imported) => {
      if (!imported) return undefined;
      handOver(
        project.id,
        imported,
        files.filter(({ name }) => uses.get(name) === 'files' || isModelName(name)),
      );
      return navigate(editorAddress(project.id, { imported: '1', from: base?.id, review }));
    },
  );
  const isBusy = open.isPending || recording.command.isPending;
  const isUnchanged = files.length === 0 && recording.carried.every(({ isKept }) => isKept);
  return (
    <Box maw="56rem">
      <Section>
        <CommandForm
          command={isPartial ? open : recording.command}
          submit={
            isPartial ? t('編集画面で仕上げる', 'Complete it in the editor') : t('版を登録する', 'Record the revision')
          }
          blocked={
            isUnchanged
              ? t('ファイルを選んでください。', 'Choose files.')
              : !design && !base
                ? t('最初の版には設計データが必要です。', 'The first revision needs a design.')
                : isBusy && t('送信中です。', 'It is being sent.')
          }
        >
          <FileDrop
            label={t('ファイルをドロップ、またはクリックして選択', 'Drop files here, or click to choose')}
            hint={t(
              '設計データ（Excel・YAML・JSON）、表（CSV）、ST-Bridge モデル、構造計算書などの PDF',
              'A design (Excel, YAML, JSON), tables (CSV), an ST-Bridge model, PDFs',
            )}
            onFiles={(added) => {
              setFiles(withFiles(files, added));
            }}
          />
          {files.map((file) => (
            <Group key={file.name} gap="xs">
              <Text size="sm" flex="1 1 12rem">
                {file.name}{' '}
                <Text span size="xs" c="dimmed" className="nowrap">
                  {showSize(file.size)}
                </Text>
              </Text>
              <NativeSelect
                size="xs"
                w="15rem"
                aria-label={t(`${file.name} の扱い`, `Use of ${file.name}`)}
                value={uses.get(file.name)}
                data={[
                  { value: 'design', label: t('設計データ', 'The design') },
                  { value: 'tables', label: t('表（設計データに取り込む）', 'A table, merged into the design') },
                  {
                    value: 'files',
                    label: isModelName(file.name)
                      ? t('添付（設計データと照合する）', 'Attached, and checked against')
                      : t('添付ファイル', 'An attachment'),
                  },
                ]}
                onChange={(event) => {
                  setChosen(withUse(chosen, file.name, event.currentTarget.value as Use));
                }}
              />
              <CloseButton
                aria-label={t(`${file.name} を外す`, `Remove ${file.name}`)}
                onClick={() => {
                  setFiles(files.filter((other) => other !== file));
                }}
              />
            </Group>
          ))}
          {!design && base && (
            <Alert role="note">
              {t(
                `設計データのファイルがなければ、第${base.number}版の設計データを引き継ぎます。`,
                `Without a design file, the design of revision ${base.number} is carried over.`,
              )}
            </Alert>
          )}
          {!design && !base && files.length > 0 && (
            <Alert role="note">
              {t(
                '最初の版には設計データが必要です。Excel のひな形に記入するか、画面で入力してください。',
                'The first revision needs a design. Fill in the template, or type it in.',
              )}
            </Alert>
          )}
          {isPartial && (
            <Alert role="note">
              {t(
                'モデルや表にあるのは設計データの一部です。敷地や計算ルートなど、残りを編集画面で入力します。',
                'A model or a table holds part of a design. The site, the route and the rest are added in the editor.',
              )}
            </Alert>
          )}
          {!isPartial && files.length > 0 && (
            <>
              <Button
                variant="default"
                size="xs"
                mr="auto"
                loading={isBusy}
                onClick={() => {
                  if (design ?? base) open.mutate();
                  else {
                    handOver(project.id, undefined, files);
                    void navigate(editorAddress(project.id, { imported: '1' }));
                  }
                }}
              >
                {t('登録せずに編集画面で開く', 'Open in the editor first')}
              </Button>
              <FailureAlert error={open.error} />
            </>
          )}
          <RecordingFields recording={recording} />
        </CommandForm>
        <ReadersNotes recording={recording} />
      </Section>
    </Box>
  );
}
