import { Button, Group, Stack, Text, Textarea } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ComponentProps, ReactNode } from 'react';
import { useCommand } from '../api/queries.js';
import { showInstant } from '../language/figures.js';
import { useT } from '../language/language.js';
import { CommandForm, Dialog } from '../ui/command-form.js';

/** A link or a token of which the server keeps only the hash. */
export interface Issued {
  readonly title: string;
  readonly secret: string;
  readonly expiresAt: string | null;
  /** What to do with it. */
  readonly advice: string;
}

function Secret({ secret, expiresAt, advice, onClose }: Issued & { onClose: () => void }): ReactNode {
  const t = useT();
  const { copy, copied, error } = useClipboard();
  const until = expiresAt && showInstant(expiresAt);
  return (
    <Stack gap="sm">
      <Text size="sm">{advice}</Text>
      <Textarea
        readOnly
        rows={3}
        autoFocus
        label={t('表示は今回限りです', 'Shown only this once')}
        description={until ? t(`${until} まで有効`, `Good until ${until}`) : t('無期限', 'It does not expire')}
        // A browser offers no clipboard to a page on plain HTTP.
        error={error && t('コピーできません。選択してコピーしてください。', 'Select it and copy it yourself.')}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', wordBreak: 'break-all' } }}
        value={secret}
        onFocus={(event) => {
          event.currentTarget.select();
        }}
      />
      <Group justify="flex-end" gap="xs">
        <Button
          aria-live="polite"
          leftSection={copied ? <IconCheck size={14} aria-hidden /> : <IconCopy size={14} aria-hidden />}
          onClick={() => {
            copy(secret);
          }}
        >
          {copied ? t('コピーしました', 'Copied') : t('コピー', 'Copy')}
        </Button>
        <Button variant="default" onClick={onClose}>
          {t('完了', 'Done')}
        </Button>
      </Group>
    </Stack>
  );
}

interface Props extends Omit<ComponentProps<typeof CommandForm>, 'command' | 'onCancel'> {
  readonly title: string;
  readonly issue: () => Promise<Issued>;
  readonly onClose: () => void;
}

/** A form, and then in its place the secret that it made. One dialog holds both, so the focus finds its way back. */
export function IssueDialog({ title, issue, onClose, ...form }: Props): ReactNode {
  const command = useCommand(issue);
  const issued = command.data;
  return (
    <Dialog title={issued?.title ?? title} onClose={onClose}>
      {issued ? (
        <Secret {...issued} onClose={onClose} />
      ) : (
        <CommandForm {...form} command={command} onCancel={onClose} />
      )}
    </Dialog>
  );
}
