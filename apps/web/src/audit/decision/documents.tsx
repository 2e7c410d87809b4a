import { Anchor, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { byId } from '../../api/client.js';
import { IMMUTABLE, useGet } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { DownloadButton } from '../../ui/buttons.js';
import { Loaded } from '../../ui/loaded.js';
import { Facts, Section } from '../../ui/page.js';
import { CopyIcon, Hash } from '../../ui/record.js';
import { Fold } from '../../ui/fold.js';
import type { Decided } from './decided.js';

function PublicAddress({ decisionId }: { decisionId: string }): ReactNode {
  const t = useT();
  return (
    <Loaded query={useGet('get', '/decisions/{id}/notice', byId(decisionId), IMMUTABLE)}>
      {({ publicUrl, file }) => (
        <Facts
          items={[
            [
              t('アドレス', 'Address'),
              <>
                <Anchor href={publicUrl} target="_blank" rel="noreferrer" inherit>
                  {publicUrl}
                </Anchor>
                <CopyIcon text={publicUrl} />
              </>,
            ],
            [t('PDF のハッシュ', "The PDF's hash"), <Hash value={file.sha256} />],
          ]}
        />
      )}
    </Loaded>
  );
}

export function Documents({ decision: { id, runId, resultsRoot }, review }: Decided): ReactNode {
  const t = useT();
  return (
    <Section title={t('書類と証跡', 'Documents and evidence')}>
      <Stack gap="xs" fz="sm">
        <Group gap="xs">
          <DownloadButton path={`/decisions/${id}/notice.pdf`}>{t('通知書（PDF）', 'Notice (PDF)')}</DownloadButton>
          {resultsRoot && (
            <DownloadButton path={`/runs/${runId}/report.pdf`}>
              {t('計算書（PDF）', 'Calculation report (PDF)')}
            </DownloadButton>
          )}
          {review.notices.length > 0 && (
            <DownloadButton path={`/reviews/${review.id}/findings.pdf`}>
              {t('指摘回答一覧（PDF）', 'Findings (PDF)')}
            </DownloadButton>
          )}
          <DownloadButton path={`/decisions/${id}/bundle`}>{t('証跡（zip）', 'Evidence bundle (zip)')}</DownloadButton>
        </Group>
        {/* Asking for the address makes the notice, for good, so merely opening the page must not. */}
        <Fold label={t('通知書の公開ページ', "The notice's public page")}>
          <PublicAddress decisionId={id} />
        </Fold>
      </Stack>
    </Section>
  );
}
