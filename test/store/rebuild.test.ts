import { READ_MODELS, rebuildReadModels } from '#store';
import { useSystem } from '../support/system.js';
import {
  accepted,
  asked,
  calculated,
  failing,
  filed,
  modelled,
  modelledDesign,
  modelOf,
  newProject,
  readyToApprove,
  verdict,
} from '../support/work.js';

const system = useSystem();

const snapshot = async () =>
  Object.fromEntries(
    await Promise.all(
      READ_MODELS.map(async (table) => [table, await system.sql(`SELECT * FROM ${table} ORDER BY id`)]),
    ),
  );

beforeAll(async () => {
  await calculated(system.designer, modelled(modelledDesign('model'), modelOf('model')));
  const { designer, reviewer, judge, admin } = system;
  const first = await accepted(designer, reviewer, await calculated(designer, failing()));
  await asked(reviewer, first);
  await reviewer.post(`${first.review}/decision`, verdict('rejected', first));
  const second = await readyToApprove(system, first.projectId);
  const decision = await reviewer.post(`${second.review}/decision`, verdict('approved', second));
  await designer.get(`/decisions/${decision.id}/notice`);
  await filed(designer, judge, second, 'judgement');
  await system.auditor.post('/replays', { law: 'own', search: {} });
  const leaver = await system.hire(reviewer, 'clerk');
  await admin.put(`/members/${leaver.id}`, { name: '改名 \'"\\', roles: ['reviewer', 'clerk'], qualifications: [] });
  await admin.post(`/members/${leaver.id}/deactivation`);
  const invitation = { name: 'n', email: 'twice@test.example', roles: ['designer'] };
  for (let time = 0; time < 2; time++)
    await admin.post(`/organisations/${designer.organisationId}/invitations`, invitation);
});

test('read models rebuilt from the events equal the live ones', async () => {
  const live = await snapshot();
  for (const table of READ_MODELS) expect([table, live[table].length > 0]).toEqual([table, true]);
  await system.sql(`TRUNCATE ${READ_MODELS.filter((table) => table !== 'projects').join(', ')}`);
  await system.sql("UPDATE projects SET id = gen_random_uuid(), name = 'stale'");
  const [{ events }] = await system.recordSize();
  expect(await rebuildReadModels(system.store)).toBe(Number(events));
  expect(await snapshot()).toEqual(live);
  expect(await system.sql("SELECT * FROM outbox WHERE job = 'calculate'")).toEqual([]);
  expect((await system.designer.get('/me')).id).toBe(system.designer.id);
});

test('a rebuild among commands loses none of them', async () => {
  const creating = Array.from({ length: 4 }, async () => {
    for (let count = 0; count < 15; count++) await newProject(system.otherDesigner);
  });
  for (let time = 0; time < 3; time++) await rebuildReadModels(system.store);
  await Promise.all(creating);
  expect(await system.otherDesigner.all('/projects')).toHaveLength(60);
});

test('a rebuild that meets an altered event changes nothing', async () => {
  const live = await snapshot();
  await system.sql('ALTER TABLE events DISABLE TRIGGER append_only');
  await system.sql("UPDATE events SET body = replace(body, 'review-rejected', 'review-approved')");
  await expect(rebuildReadModels(system.store)).rejects.toThrow('does not match its hash');
  expect(await snapshot()).toEqual(live);
});
