import { Checkbox, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useId, type ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import { useT } from '../../language/language.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { Facts, Section } from '../../ui/page.js';
import { ChangeDialog } from '../change-dialog.js';
import { FIELDS } from '../field-names.js';
import { listed } from '../profile.js';
import { AlertReasonsField } from './alert-reasons-field.js';
import { folded } from './directory.js';
import { policyFacts } from './policy-words.js';
import type { Organisation } from './queries.js';

interface Props {
  readonly body: Organisation;
  readonly all: readonly Organisation[];
}

function PolicyDialog({ body: { id, kind, policy }, all, onClose }: Props & { onClose: () => void }): ReactNode {
  const t = useT();
  const groupsId = useId();
  const [buildingOfficial, setBuildingOfficial] = useInputState(policy.buildingOfficial);
  const [needsConcurrence, setNeedsConcurrence] = useInputState(policy.needsConcurrence);
  const [needsAlertReasons, setNeedsAlertReasons] = useInputState(policy.needsAlertReasons);
  const [days, setDays] = useInputState(String(policy.contractualDays ?? ''));
  const [typedGroup, setTypedGroup] = useInputState(policy.group ?? '');
  const groups = [...new Set(all.flatMap((other) => (other.id === id ? [] : (other.policy.group ?? []))))];
  // The server compares groups exactly, so a stray space would let two related bodies pass as independent.
  const group = groups.find((known) => folded(known) === folded(typedGroup)) ?? (typedGroup.trim() || null);
  const body = {
    buildingOfficial,
    needsConcurrence,
    needsAlertReasons,
    group,
    contractualDays: days === '' ? null : Number(days),
  };
  return (
    <ChangeDialog
      title={t('審査の設定', 'Policy')}
      run={() => api.PUT('/organisations/{id}/policy', { ...byId(id), body })}
      done={t('審査の設定を変更しました。', 'The policy has been changed.')}
      onClose={onClose}
    >
      {kind === 'confirmation-body' && (
        <Checkbox
          label={t('建築主事である', 'It is a building official (建築主事)')}
          description={t(
            '確認の審査期間が、法定の 35 日（小規模な建築物は 7 日）になります。',
            'Its period for 確認 is then the statutory 35 days, or 7 for a small building.',
          )}
          checked={buildingOfficial}
          onChange={setBuildingOfficial}
        />
      )}
      <Checkbox
        label={t('決定に、別の審査担当者の同意を必要とする', "A decision needs a second reviewer's concurrence")}
        description={t('進行中の審査にも、直ちに適用されます。', 'This applies at once, to open reviews too.')}
        checked={needsConcurrence}
        onChange={setNeedsConcurrence}
      />
      <AlertReasonsField checked={needsAlertReasons} onChange={setNeedsAlertReasons} />
      <TextInput
        type="number"
        min={1}
        max={365}
        label={t('契約上の審査期間（日）', 'Contractual period (days)')}
        description={t(
          '法定の期間がない審査に使い、これから受理する申請に適用されます。空欄なら期限を設けません。適判は法定の 14 日です。',
          'For filings accepted from now on, where the statute sets no period. Empty means no deadline. 適判 has the statutory 14 days.',
        )}
        value={days}
        onChange={setDays}
      />
      <TextInput
        label={t(FIELDS.group)}
        description={t(
          '同一の法人や、親会社が同じ機関には、同じ名称を入力してください。同じ系列の機関は、一つの案件の確認と適判を兼ねられません。',
          'Give the same name to bodies that are one company or have one parent. They cannot then do both 確認 and 適判 of a project.',
        )}
        list={groupsId}
        styles={{ input: { lineHeight: 'normal' } }}
        autoComplete="off"
        value={typedGroup}
        onChange={setTypedGroup}
      />
      <datalist id={groupsId}>
        {groups.map((known) => (
          <option key={known} value={known} />
        ))}
      </datalist>
    </ChangeDialog>
  );
}

export function Policy({ body, all }: Props): ReactNode {
  const t = useT();
  const { group } = body.policy;
  const related = all.filter(({ id, policy }) => id !== body.id && policy.group === group).map(({ name }) => name);
  return (
    <Section
      title={t('審査の設定', 'Policy')}
      actions={
        <DialogButton dialog={(close) => <PolicyDialog body={body} all={all} onClose={close} />}>
          {t('設定を変更', 'Change the policy')}
        </DialogButton>
      }
    >
      <Facts
        items={[
          ...policyFacts(body.policy, t),
          [t('同じ系列の機関', 'Others in the group'), group && listed(related, t)],
        ]}
      />
    </Section>
  );
}
