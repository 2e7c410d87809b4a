import { Button, Group, Stack } from '@mantine/core';
import { IconFile, IconFileTypePdf } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Revision } from '../api/types.js';
import { useT } from '../language/language.js';
import { useAddress } from '../ui/address.js';
import { Empty } from '../ui/loaded.js';
import { FileViewer, isPdf } from './file-viewer.js';

type RevisionFile = Revision['files'][number];

interface Props {
  readonly revision: Revision;
  readonly actions?: (file: RevisionFile) => ReactNode;
}

/** A revision's files. `file` and `page` in the address say which is open. */
export function Attachments({ revision: { id, files }, actions }: Props): ReactNode {
  const t = useT();
  const address = useAddress();
  const open = files.find(({ name }) => name === address.get('file')) ?? files.find(isPdf) ?? files[0];
  if (!open) return <Empty>{t('この版にファイルはありません。', 'This revision has no files.')}</Empty>;
  const page = open.name === address.get('file') ? parseInt(address.get('page') ?? '') : undefined;
  return (
    <Stack gap="xs">
      <Group gap={6} role="group" aria-label={t('ファイル', 'Files')}>
        {files.map((file) => (
          <Button
            key={file.name}
            size="xs"
            maw="100%"
            variant={file === open ? 'filled' : 'default'}
            aria-pressed={file === open}
            leftSection={isPdf(file) ? <IconFileTypePdf size={16} aria-hidden /> : <IconFile size={16} aria-hidden />}
            onClick={() => {
              address.set({ file: file.name, page: null });
            }}
          >
            {file.name}
            {file.role === 'source' && t('（設計データ）', ' (design)')}
          </Button>
        ))}
      </Group>
      <FileViewer holder={`/revisions/${id}`} file={open} page={page} actions={actions?.(open)} />
    </Stack>
  );
}
