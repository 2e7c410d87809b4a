import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { showRatio, type ClauseResult } from '#calc';
import { useT } from '../language/language.js';
import { ResultName } from '../reviews/cited.js';
import { TextLink } from '../ui/page.js';
import { StatusTag } from '../ui/tags.js';

type Named = Pick<ClauseResult, 'title' | 'subject'>;

export function ResultLink({ result, to }: { result: Named; to?: string }): ReactNode {
  const name = <ResultName result={result} />;
  return to ? <TextLink to={to}>{name}</TextLink> : name;
}

interface Props {
  readonly result: Named & Pick<ClauseResult, 'status' | 'alert' | 'ratio'>;
  readonly to: string;
  readonly children?: ReactNode;
}

export function ResultLine({ result, to, children }: Props): ReactNode {
  const t = useT();
  return (
    <Group gap="0 0.5rem" mih={26}>
      <StatusTag status={result.status} alert={result.alert} />
      <ResultLink result={result} to={to} />
      {result.ratio !== undefined && (
        <span className="nowrap">
          {t('検定比', 'Ratio')} {showRatio(result.ratio)}
        </span>
      )}
      {children}
    </Group>
  );
}
