import type { ReactNode } from 'react';
import { byId } from '../../api/client.js';
import { IMMUTABLE, useGet } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { TextLink } from '../../ui/page.js';
import { SearchInWords } from '../search/search-in-words.js';

/** Leads to a decision, under its project's name and its number once those are known. */
export function DecisionLink({ id }: { id: string }): ReactNode {
  const t = useT();
  const decision = useGet('get', '/decisions/{id}', byId(id), IMMUTABLE).data;
  const review = useGet('get', '/reviews/{id}', byId(decision?.reviewId ?? ''), {
    enabled: decision !== undefined,
  }).data;
  return (
    <TextLink to={`/decisions/${id}`}>
      {review?.projectName ?? t('決定', 'Decision')} {decision?.noticeNumber}
    </TextLink>
  );
}

/** Which decisions a replay or an export was of. */
export function Scope({ search }: { search: Readonly<Record<string, unknown>> }): ReactNode {
  const { decisionId } = search;
  return typeof decisionId === 'string' ? <DecisionLink id={decisionId} /> : <SearchInWords search={search} />;
}
