import { Box, CloseButton, Group, Progress, Stack, Text } from '@mantine/core';
import { IconFile, IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDropzone } from 'react-dropzone';
import { showSize } from '../language/figures.js';
import { useT } from '../language/language.js';
import classes from './file-drop.module.css';

interface DropProps {
  readonly label: string;
  readonly hint?: string;
  readonly single?: boolean;
  readonly onFiles: (files: File[]) => void;
}

/** Takes files that are dropped on it, or chosen with a click or the keyboard. */
export function FileDrop({ label, hint, single, onFiles }: DropProps): ReactNode {
  const { getRootProps, getInputProps, isDragActive } = useDropzone({ multiple: !single, onDropAccepted: onFiles });
  return (
    <div>
      <input {...getInputProps({ 'aria-label': label })} />
      <Box {...getRootProps({ role: 'button' })} className={classes.drop} mod={{ over: isDragActive }}>
        <IconUpload size={20} aria-hidden />
        <Text fw={600}>{label}</Text>
        {hint && (
          <Text size="xs" c="dimmed">
            {hint}
          </Text>
        )}
      </Box>
    </div>
  );
}

/** A file of the same name takes the earlier one's place. */
export const withFiles = (held: readonly File[], added: readonly File[]): File[] => [
  ...new Map([...held, ...added].map((file) => [file.name, file])).values(),
];

export function ChosenFiles({ files, onChange }: { files: File[]; onChange: (files: File[]) => void }): ReactNode {
  const t = useT();
  return files.map((file) => (
    <Group key={file.name} gap="xs" wrap="nowrap">
      <IconFile size={16} aria-hidden />
      <Text size="sm" flex={1}>
        {file.name}
      </Text>
      <Text size="xs" c="dimmed" className="nowrap">
        {showSize(file.size)}
      </Text>
      <CloseButton
        aria-label={t(`${file.name} を外す`, `Remove ${file.name}`)}
        onClick={() => {
          onChange(files.filter((other) => other !== file));
        }}
      />
    </Group>
  ));
}

/** `sent` runs from 0 to 1. */
export function UploadProgress({ sent }: { sent: number }): ReactNode {
  const t = useT();
  const percent = Math.floor(sent * 100);
  const label = sent < 1 ? t(`送信中 ${percent}%`, `Sending, ${percent}%`) : t('読み取り中…', 'Reading…');
  return (
    <Stack gap={2}>
      <Progress value={percent} aria-label={t('アップロード', 'Upload')} />
      <Text size="xs" c="dimmed">
        {label}
      </Text>
    </Stack>
  );
}
