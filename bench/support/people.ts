import { randomUUID } from 'node:crypto';
import { createApi } from '#api';
import { found, type Person } from '#kernel';
import { readSettings } from '#runtime';
import type { Store } from '#store';
import { DemoClient } from '../../apps/cli/src/demo/client.js';
import { createPeople, type DemoAccounts } from '../../apps/cli/src/demo/people.js';
import { log } from './rig.js';

/** Makes the demo's organisations and accounts through the API, and lets its administrator do more. */
export async function enrol(
  store: Store,
  more?: (admin: DemoClient, accounts: DemoAccounts) => Promise<void>,
): Promise<DemoAccounts> {
  const api = await createApi(readSettings({ SHINSA_RATE_LIMITS: 'off' }), store, log);
  try {
    const anyone = new DemoClient(api);
    const accounts = await createPeople(anyone, found(await api.issueSetupToken()));
    await more?.(anyone.withToken(accounts.admin.token), accounts);
    return accounts;
  } finally {
    await api.close();
  }
}

export const designerOf = (firmId: string): Person => ({
  kind: 'person',
  id: randomUUID(),
  name: '見本の設計者',
  organisation: { id: firmId, kind: 'firm', name: '見本構造設計事務所' },
  roles: ['designer'],
  qualifications: [{ kind: 'structural-architect', number: '第1号' }],
});

export const reviewerOf = (bodyId: string): Person => ({
  kind: 'person',
  id: randomUUID(),
  name: '見本の確認検査員',
  organisation: { id: bodyId, kind: 'confirmation-body', name: '見本確認検査機関' },
  roles: ['reviewer'],
  qualifications: [
    { kind: 'building-inspector', number: '第1号' },
    { kind: 'special-inspector', number: '第1号' },
  ],
});
