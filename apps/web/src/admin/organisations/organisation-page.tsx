import type { ReactNode } from 'react';
import { byId } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { ORGANISATION_KIND_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { AddressTabs } from '../../ui/address-tabs.js';
import { usePathPart } from '../../ui/address.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Section } from '../../ui/page.js';
import { isBody } from './directory.js';
import { History } from './history.js';
import { Invitations, isAwaited } from './invitations.js';
import { InviteDialog } from './invite-dialog.js';
import { Members } from './members.js';
import { Oversight } from './oversight.js';
import { Policy } from './policy.js';
import { useInvitations, useMembers, useOrganisations, type Organisation } from './queries.js';

function Particulars({ organisation, all }: { organisation: Organisation; all: readonly Organisation[] }): ReactNode {
  const t = useT();
  const members = useMembers(organisation.id);
  const invitations = useInvitations(organisation.id);
  const tabs = [
    {
      name: 'members',
      label: t('利用者', 'Members'),
      count: members.data?.length,
      content: <Loaded query={members}>{(rows) => <Members organisation={organisation} members={rows} />}</Loaded>,
    },
    {
      name: 'invitations',
      label: t('招待', 'Invitations'),
      count: invitations.data?.filter(isAwaited).length,
      content: (
        <Loaded query={invitations}>{(rows) => <Invitations organisation={organisation} invitations={rows} />}</Loaded>
      ),
    },
    { name: 'history', label: t('履歴', 'History'), content: <History id={organisation.id} all={all} /> },
  ];
  return (
    <>
      {isBody(organisation) && <Policy body={organisation} all={all} />}
      {organisation.kind === 'authority' && <Oversight authority={organisation} all={all} />}
      <AddressTabs tabs={tabs.map((tab) => ({ ...tab, content: <Section flush>{tab.content}</Section> }))} />
    </>
  );
}

export function OrganisationPage(): ReactNode {
  const t = useT();
  const query = useGet('get', '/organisations/{id}', byId(usePathPart()));
  const organisations = useOrganisations();
  const { data } = query;
  return (
    <Page
      title={data?.name ?? t('組織', 'Organisation')}
      trail={[{ to: '/organisations', label: t('組織', 'Organisations') }]}
      subtitle={data && t(ORGANISATION_KIND_NAMES[data.kind])}
      actions={
        data && (
          <DialogButton
            variant="filled"
            size="sm"
            dialog={(close) => <InviteDialog organisation={data} onClose={close} />}
          >
            {t('利用者を招待', 'Invite a member')}
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {(organisation) => (
          <Loaded query={organisations}>
            {(all) => <Particulars key={organisation.id} organisation={organisation} all={all} />}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
