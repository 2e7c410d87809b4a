import { refusal } from '../support/client.js';
import { PASSWORD } from '../support/people.js';
import { useSystem } from '../support/system.js';

const system = useSystem({ worker: false });
const preview = (kind, token) => system.anyone.send('POST', `/${kind}/preview`, { token });
const DEAD = [422, 'token'];

test('an invitation shows whom it is for until it is replaced or used, and looking records nothing', async () => {
  const invitee = { name: '設計者', email: 'invitee@test.example' };
  const invite = () =>
    system.admin.post(`/organisations/${system.designer.organisationId}/invitations`, {
      ...invitee,
      roles: ['designer'],
    });
  const replaced = await invite();
  const { token } = await invite();
  const before = await system.recordSize();
  expect((await preview('invitations', token)).body).toEqual({ ...invitee, organisationName: 'firm' });
  expect(refusal(await preview('invitations', replaced.token))).toEqual(DEAD);
  expect(refusal(await preview('password-resets', token))).toEqual(DEAD);
  expect(await system.recordSize()).toEqual(before);
  await system.anyone.post('/invitations/acceptance', { token, password: PASSWORD });
  expect(refusal(await preview('invitations', token))).toEqual(DEAD);
});

test('a reset token shows whom it is for until it is replaced or its member is deactivated', async () => {
  const { id, email } = system.designer;
  const replaced = await system.admin.post(`/members/${id}/password-resets`);
  const { token } = await system.admin.post(`/members/${id}/password-resets`);
  expect((await preview('password-resets', token)).body).toEqual({ name: 'designer', email, organisationName: 'firm' });
  expect(refusal(await preview('password-resets', replaced.token))).toEqual(DEAD);
  await system.admin.post(`/members/${id}/deactivation`);
  expect(refusal(await preview('password-resets', token))).toEqual(DEAD);
});
