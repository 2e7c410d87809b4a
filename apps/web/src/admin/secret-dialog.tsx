import { Button, Group, Stack, Text, Textarea } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { showInstant } from '../language/figures.js';
import { useT } from '../language/language.js';
import { Dialog } from '../ui/command-form.js';

interface Props {
  readonly title: string;
  readonly secret: string;
  readonly expiresAt: string | null;
  readonly onClose: () => void;
  /** What to do with it. */
  readonly children: ReactNode;
}

/** Shows a link or a token of which the server keeps only the hash. */
export function SecretDialog({ title, secret, expiresAt, onClose, children }: Props): ReactNode {
  const t = useT();
  const { copy, copied, error } = useClipboard();
  const until = expiresAt && showInstant(expiresAt);
  return (
    <Dialog title={title} size="lg" onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm">{children}</Text>
        <Textarea
          readOnly
          rows={3}
          data-autofocus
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
    </Dialog>
  );
}
