import { Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { fetchFile } from '../../api/download.js';
import { IMMUTABLE } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { Dialog } from '../../ui/command-form.js';
import { Loaded } from '../../ui/loaded.js';
import { TextLink } from '../../ui/page.js';
import { useKeyField } from '../verify/key-field.js';
import { Verification } from '../verify/verification.js';

export function VerifyDialog({ decisionId, onClose }: { decisionId: string; onClose: () => void }): ReactNode {
  const t = useT();
  const verifierKey = useKeyField();
  const path = `/decisions/${decisionId}/bundle`;
  // Each download goes on record, so it is made once for each opening of the dialog.
  const bundle = useQuery({ queryKey: [path], queryFn: () => fetchFile(path), retry: false, gcTime: 0, ...IMMUTABLE });
  return (
    <Dialog title={t('証跡の検証', 'Verify the evidence')} size="xl" onClose={onClose}>
      <Stack gap="sm">
        {verifierKey.field}
        <Loaded query={bundle}>
          {(file) => <Verification file={file} verifierKey={verifierKey} decisionId={decisionId} />}
        </Loaded>
        <Text size="xs" c="dimmed">
          {t(
            '証跡をダウンロードし、このサーバーが配信したプログラムでブラウザー内で検証します。',
            'The bundle is downloaded and verified in this browser, by code from this server. ',
          )}
          <TextLink to="/verify">{t('独立して検証するには', 'How to verify independently')}</TextLink>
        </Text>
      </Stack>
    </Dialog>
  );
}
