import { refusal } from '../support/client.js';
import { useSystem } from '../support/system.js';
import { asked, filed, inDays, passing } from '../support/work.js';

const system = useSystem({ worker: false });
const year = inDays(0).slice(0, 4);
const names = async (who, path) => (await who.all(`${path}&limit=1`)).map((item) => item.projectName ?? item.name);

async function filing(name, address?, body = system.reviewer) {
  const { id: projectId } = await system.designer.post('/projects', { name, address });
  const { id: revisionId } = await system.designer.post(`/projects/${projectId}/revisions`, passing());
  return filed(system.designer, body, { projectId, revisionId });
}

beforeAll(async () => {
  const { admin, reviewer, clerk, designer } = system;
  await admin.put(`/organisations/${reviewer.organisationId}/policy`, {
    group: null,
    buildingOfficial: false,
    contractualDays: 21,
    needsConcurrence: false,
  });
  const works = [
    await filing('新宿 ビル', '西新宿２－８－１'),
    await filing('100%倉庫'),
    await filing('港タワー'),
    await filing('川崎工場'),
  ];
  for (const { review } of works.slice(0, 3)) await clerk.post(`${review}/acceptance`);
  await clerk.post(`${works[0].review}/assignment`, { memberId: reviewer.id });
  await asked(reviewer, works[2], {}, inDays(2));
  await designer.post('/projects', { name: '未申請' });
});

test.each([
  ['sort=newest', ['川崎工場', '港タワー', '100%倉庫', '新宿 ビル']],
  ['sort=due', ['港タワー', '新宿 ビル', '100%倉庫', '川崎工場']],
  ['sort=due&turn=body', ['新宿 ビル', '100%倉庫', '川崎工場']],
  ['turn=firm', ['港タワー']],
  ['open=true&state=filed', ['川崎工場']],
  ['open=true&turn=firm', ['港タワー']],
  ['open=false', []],
  ['state=filed&turn=&cursor=', ['川崎工場']],
  ['assignee=me', ['新宿 ビル']],
  ['assignee=nobody&turn=body', ['川崎工場', '100%倉庫']],
  [`dueBy=${inDays(20)}`, ['港タワー']],
  ['q=新宿ﾋﾞﾙ', ['新宿 ビル']],
  ['q=たわー', ['港タワー']],
  ['q=2-8-1 ビル', ['新宿 ビル']],
  [`q=a${year}-00002`, ['100%倉庫']],
  [`q=N${year}-00001`, ['港タワー']],
  ['q=%25', ['100%倉庫']],
  ['q=_', []],
  ["q=';--\\", []],
])("the body's inbox with %s", async (query, expected) => {
  expect(await names(system.reviewer, `/reviews?${query}`)).toEqual(expected);
});

test("a firm's projects, by turn, due day and search", async () => {
  expect(await names(system.designer, '/projects?sort=due')).toEqual([
    '港タワー',
    '新宿 ビル',
    '100%倉庫',
    '川崎工場',
    '未申請',
  ]);
  expect(await system.designer.all('/projects?turn=firm')).toMatchObject([
    { name: '港タワー', turn: 'firm', daysLeft: 2 },
  ]);
  expect(await names(system.designer, '/projects?q=未申')).toEqual(['未申請']);
  expect(await names(system.reviewer, '/projects?q=未申')).toEqual([]);
  expect(await system.reviewer.all('/projects?q=港')).toMatchObject([{ name: '港タワー', turn: null, verdict: null }]);
});

test('a cursor of another order is refused', async () => {
  const { nextCursor } = await system.reviewer.get('/reviews?limit=1');
  expect(refusal(await system.reviewer.send('GET', `/reviews?sort=due&cursor=${nextCursor}`))).toEqual([422, 'cursor']);
});

test("each body's numbers are consecutive, under a rush and past refusals", async () => {
  const body = system.otherReviewer;
  const works = await Promise.all(Array.from({ length: 12 }, (_, index) => filing(`急ぎ ${index}`, undefined, body)));
  const answers = await Promise.all(
    [...works, ...works].map(({ review }) => body.send('POST', `${review}/acceptance`)),
  );
  const numbers = answers.filter(({ status }) => status === 201).map((answer) => answer.body.number);
  expect(numbers.sort()).toEqual(works.map((_, index) => `A${year}-${String(index + 1).padStart(5, '0')}`));
});
