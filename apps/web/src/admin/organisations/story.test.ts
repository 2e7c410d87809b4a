import { NO_POLICY } from '#kernel';
import { storyOf } from './story.js';

const t = (ja) => ja.ja ?? ja;
const told = (all, ...events) =>
  storyOf(
    events.map(([type, data], index) => ({ type, data, version: index + 1 })),
    all,
    t,
  )
    .map(({ words }) => words)
    .reverse();
const registered = (kind) => ['organisation-registered', { organisationId: 'o', kind, name: '組織' }];

test('a member is called by the name of the day, and a change tells only what differs', () => {
  const profile = { name: '甲', roles: ['clerk'], qualifications: [] };
  const qualified = { ...profile, name: '乙', qualifications: [{ kind: 'building-inspector', number: '第1号' }] };
  expect(
    told(
      [],
      registered('confirmation-body'),
      ['member-invited', { ...profile, email: 'a@test.example', invitationId: 'i' }],
      ['invitation-revoked', { invitationId: 'i' }],
      ['member-joined', { ...profile, email: 'a@test.example', memberId: 'm', invitationId: null }],
      ['password-reset-issued', { memberId: 'm', resetId: 'r' }],
      ['member-changed', { ...qualified, memberId: 'm' }],
      ['member-changed', { ...qualified, memberId: 'm' }],
      ['member-deactivated', { memberId: 'm' }],
      ['policy-set', { ...NO_POLICY, contractualDays: 21 }],
    ),
  ).toEqual([
    ['組織を登録', '建築主事・指定確認検査機関'],
    ['甲 を招待', 'a@test.example', '役割: 受付担当者', '資格: なし'],
    ['甲 への招待を取消し', 'a@test.example'],
    ['甲 が参加', 'a@test.example', '役割: 受付担当者', '資格: なし'],
    ['甲 の再設定リンクを発行'],
    ['甲 の登録内容を変更', '氏名: 甲 → 乙', '資格: なし → 建築基準適合判定資格者 第1号'],
    ['乙 の登録内容を変更', '変更点なし'],
    ['乙 の利用を停止'],
    ['審査の設定を変更', '契約上の審査期間: 定めなし → 21 日'],
  ]);
});

test('oversight names its bodies', () => {
  const [, given, taken] = told(
    [{ id: 'b', name: '確認機関' }],
    registered('authority'),
    ['oversight-assigned', { bodyIds: ['b'] }],
    ['oversight-assigned', { bodyIds: [] }],
  );
  expect([given[1], taken[1]]).toEqual(['監督する審査機関: なし → 確認機関', '監督する審査機関: 確認機関 → なし']);
});
