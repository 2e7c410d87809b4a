import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { NO_POLICY } from '#kernel';
import { optionsOf, ORGANISATION_KIND_NAMES } from '../../language/labels.js';
import { useT, type Translate } from '../../language/language.js';
import { useAddress } from '../../ui/address.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { FilterSelect, SearchField } from '../../ui/fields.js';
import { ListTable } from '../../ui/list-table.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Section, TextLink } from '../../ui/page.js';
import { FIELDS } from '../field-names.js';
import { listed } from '../profile.js';
import { folded, inOrder, isBody, namesOf } from './directory.js';
import { FirstSteps } from './first-steps.js';
import { policyFacts } from './policy-words.js';
import { useOrganisations, type Organisation } from './queries.js';
import { RegisterDialog } from './register-dialog.js';

/** An authority's bodies, or where a body's policy departs from the default. */
function settingsOf(
  { kind, policy, overseenBodyIds }: Organisation,
  all: readonly Organisation[],
  t: Translate,
): string {
  if (kind === 'authority') return `${t(FIELDS.bodyIds)}: ${listed(namesOf(overseenBodyIds, all), t)}`;
  const usual = new Map(policyFacts(NO_POLICY, t));
  const own = policyFacts(policy, t).filter(([name, value]) => usual.get(name) !== value);
  return own.map((fact) => fact.join(': ')).join(' ／ ') || '—';
}

function Directory({ all }: { all: readonly Organisation[] }): ReactNode {
  const t = useT();
  const address = useAddress();
  const kind = address.oneOf('kind', ORGANISATION_KIND_NAMES);
  const words = folded(address.get('q') ?? '');
  const canReview = all.some(isBody) && all.some((one) => one.kind === 'firm');
  return (
    <>
      {!canReview && <FirstSteps />}
      <Group gap="xs">
        <SearchField label={t('名称で検索', 'Search by name')} />
        <FilterSelect name="kind" label={t('種別', 'Kind')} options={optionsOf(ORGANISATION_KIND_NAMES, t)} />
      </Group>
      <Section flush>
        <ListTable
          rows={inOrder(all).filter((one) => (!kind || one.kind === kind) && folded(one.name).includes(words))}
          keyOf={({ id }) => id}
          empty={t('条件に合う組織はありません。', 'No organisation matches.')}
          columns={[
            {
              title: t('名称', 'Name'),
              cell: ({ id, name }) => (
                <TextLink to={`/organisations/${id}`} bold>
                  {name}
                </TextLink>
              ),
            },
            { title: t('種別', 'Kind'), cell: (one) => t(ORGANISATION_KIND_NAMES[one.kind]), nowrap: true },
            { title: t('設定', 'Settings'), cell: (one) => settingsOf(one, all, t) },
          ]}
        />
      </Section>
    </>
  );
}

export function OrganisationsPage(): ReactNode {
  const t = useT();
  const organisations = useOrganisations();
  return (
    <Page
      title={t('組織', 'Organisations')}
      actions={
        <DialogButton
          variant="filled"
          size="sm"
          dialog={(close) => <RegisterDialog all={organisations.data ?? []} onClose={close} />}
        >
          {t('組織を登録', 'Register an organisation')}
        </DialogButton>
      }
    >
      <Loaded query={organisations}>{(all) => <Directory all={all} />}</Loaded>
    </Page>
  );
}
