import type { ReactNode } from 'react';
import type { Text } from '#calc';
import { useT } from '../../language/language.js';
import { hasRole, useMe } from '../../session/me.js';
import { TextLink } from '../../ui/page.js';
import { ReviewAction } from '../action.js';
import { useCase, type Case } from '../case.js';
import { RenewalButton } from '../judgements/offers.js';
import { OlderLawDialog } from '../judgements/older-law.js';

const RESULTS = { ja: '該当する結果へ', en: 'Show these results' };
const REVISION = { ja: '版のページへ', en: 'Go to the revision' };

const placesOf = ({ revision, project }: Case): Partial<Record<string, [string, Text]>> => ({
  'no-failing-clause': ['?tab=results&status=fail', RESULTS],
  'no-incomplete-clause': ['?tab=results&status=incomplete', RESULTS],
  'manual-results-attested': ['?tab=results&status=manual', RESULTS],
  'alerts-answered': ['?tab=results&status=alert', { ja: '警告へ', en: 'Show the alerts' }],
  'vanished-failures-examined': ['?tab=judgements', { ja: '確認記録へ', en: 'Show them' }],
  'no-open-finding': ['?tab=findings', { ja: '指摘へ', en: 'Show the findings' }],
  'engine-sound': [`/revisions/${revision.id}`, REVISION],
  'structural-architect': [`/revisions/${revision.id}`, REVISION],
  'judgement-approved': [`/projects/${project.id}`, { ja: '案件の審査状況へ', en: "See the project's reviews" }],
});

/** The way to meet one requirement. */
export function Remedy({ name }: { name: string }): ReactNode {
  const t = useT();
  const current = useCase();
  const judges = hasRole(useMe(), 'reviewer');
  const place = placesOf(current)[name];
  return (
    <>
      {place && <TextLink to={place[0]}>{t(place[1])}</TextLink>}
      {judges && name === 'manual-results-attested' && <RenewalButton />}
      {name === 'law-in-force' && current.review.allowedActions.includes('recognise-older-law') && (
        <ReviewAction
          action="recognise-older-law"
          size="compact-xs"
          dialog={(close) => <OlderLawDialog close={close} />}
        >
          {t('理由を記録', 'Record the reason')}
        </ReviewAction>
      )}
    </>
  );
}
