import { Button, Tooltip, VisuallyHidden, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useId, type ReactNode } from 'react';
import { fetchFile, save } from '../api/download.js';
import { useT } from '../language/language.js';
import { announceFailure } from './announce.js';
import { explain } from './failure-alert.js';

export interface ActionProps extends Omit<ButtonProps, 'disabled'> {
  /** Why it cannot be pressed now. */
  readonly blocked?: string | false | null;
  readonly type?: 'submit';
  readonly onClick?: () => unknown;
}

/** A button that is never disabled without saying why. It keeps its place in the tab order, so the reason can be read. */
export function ActionButton({ blocked, type, onClick, ...look }: ActionProps): ReactNode {
  const reasonId = useId();
  return (
    <>
      <Tooltip label={blocked} disabled={!blocked}>
        <Button
          {...look}
          type={type}
          data-disabled={Boolean(blocked) || undefined}
          aria-disabled={Boolean(blocked) || undefined}
          aria-describedby={blocked ? reasonId : undefined}
          onClick={(event) => {
            if (blocked) event.preventDefault();
            else onClick?.();
          }}
        />
      </Tooltip>
      {blocked && <VisuallyHidden id={reasonId}>{blocked}</VisuallyHidden>}
    </>
  );
}

interface DownloadProps extends Omit<ActionProps, 'onClick'> {
  readonly path: string;
  /** For an answer that the API does not name. */
  readonly fileName?: string;
}

/** Saves what the API makes at `path`, which may take a while. */
export function DownloadButton({ path, fileName, ...look }: DownloadProps): ReactNode {
  const t = useT();
  const download = useMutation({
    mutationFn: () => fetchFile(path, fileName),
    onSuccess: save,
    onError: (error) => {
      announceFailure(explain(error, t), t);
    },
  });
  return (
    <ActionButton
      variant="default"
      size="xs"
      leftSection={<IconDownload size={14} aria-hidden />}
      {...look}
      loading={download.isPending}
      onClick={() => {
        download.mutate();
      }}
    />
  );
}
