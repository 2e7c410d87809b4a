import { Anchor, Button, Group, Paper, Text } from '@mantine/core';
import { IconDownload, IconExternalLink } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { API } from '../api/client.js';
import type { Revision } from '../api/types.js';
import { showSize } from '../language/figures.js';
import { useT } from '../language/language.js';
import { Empty } from '../ui/loaded.js';
import { Hash } from '../ui/record.js';

export type StoredFile = Omit<Revision['files'][number], 'role'>;

interface Props {
  /** The revision or the finding that holds it, as a path of the API. */
  readonly holder: string;
  readonly file: StoredFile;
  readonly page?: number;
  readonly actions?: ReactNode;
}

export const isPdf = ({ name }: StoredFile): boolean => /\.pdf$/i.test(name);

const addressOf = ({ holder, file }: Props): string =>
  `${API}${holder}/files/${file.sha256}?${new URLSearchParams({ name: file.name })}`;

export function FileLink(props: Props): ReactNode {
  return (
    <Anchor href={addressOf(props)} download={props.file.name} inherit>
      {props.file.name}
    </Anchor>
  );
}

/** A PDF opens in the browser's own viewer. The API shows nothing else in place, so any other file is saved. */
export function FileViewer(props: Props): ReactNode {
  const t = useT();
  const { file, page, actions } = props;
  const inPlace = `${addressOf(props)}&inline=true#${page ? `page=${page}&` : ''}view=FitH&navpanes=0`;
  const look = { variant: 'default', size: 'xs' };
  return (
    <Paper miw={0}>
      <Group gap="xs" p="xs">
        <Text fw={600} size="sm">
          {file.name}
        </Text>
        <Text component="span" size="xs" c="dimmed" mr="auto">
          {showSize(file.size)} · SHA-256 <Hash value={file.sha256} />
        </Text>
        {actions}
        {isPdf(file) && (
          <Button component="a" href={inPlace} target="_blank" leftSection={<IconExternalLink size={14} />} {...look}>
            {t('別のタブで開く', 'Open in a new tab')}
          </Button>
        )}
        <Button
          component="a"
          href={addressOf(props)}
          download={file.name}
          leftSection={<IconDownload size={14} />}
          {...look}
        >
          {t('保存', 'Save')}
        </Button>
      </Group>
      {isPdf(file) && navigator.pdfViewerEnabled ? (
        // A viewer does not follow a change of fragment, so another page gets another frame.
        <iframe
          key={inPlace}
          src={inPlace}
          title={file.name}
          style={{ display: 'block', width: '100%', height: '75vh', border: 0 }}
        />
      ) : (
        <Empty>{t('このファイルは、保存してからお開きください。', 'Save this file to open it.')}</Empty>
      )}
    </Paper>
  );
}
