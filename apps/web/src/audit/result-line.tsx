import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showRatio, type ClauseResult } from '#calc';
import { subjectName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { TextLink } from '../ui/page.js';
import { StatusTag } from '../ui/tags.js';

type Named = Pick<ClauseResult, 'title' | 'subject'>;

export function ResultName({ result: { title, subject }, to }: { result: Named; to?: string }): ReactNode {
  const t = useT();
  return (
    <span>
      {to ? <TextLink to={to}>{t(title)}</TextLink> : t(title)}{' '}
      <Text span size="xs" c="dimmed">
        {subjectName(subject, t)}
      </Text>
    </span>
  );
}

interface Props {
  readonly result: Named & Pick<ClauseResult, 'status' | 'ratio'>;
  readonly to: string;
  readonly children?: ReactNode;
}

export function ResultLine({ result, to, children }: Props): ReactNode {
  const t = useT();
  return (
    <Group gap="0 0.5rem" mih={26}>
      <StatusTag status={result.status} />
      <ResultName result={result} to={to} />
      {result.ratio !== undefined && (
        <span className="nowrap">
          {t('検定比', 'Ratio')} {showRatio(result.ratio)}
        </span>
      )}
      {children}
    </Group>
  );
}
