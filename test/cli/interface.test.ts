import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { breaksIn } from '../../scripts/interface/breaks.js';

test('the API, the design schema and all public names are as their snapshots promise', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/snapshot.js', '--check'], { encoding: 'utf8' });
  expect([stderr, status]).toEqual(['', 0]);
});

function breaksOf(file, change) {
  const [before, after] = [0, 1].map(() => JSON.parse(readFileSync(`docs/reference/${file}`, 'utf8')));
  change(after);
  return breaksIn(file, before, after);
}

const projects = (api) => api.paths['/api/v1/projects'];
const newProject = (api) => projects(api).post.requestBody.content['application/json'].schema;
const run = (api) => api.components.schemas.Run;
const steps = (api) => api.components.schemas.ClauseResult.properties.working.items.anyOf;
const part = (design) => design.properties.parts.items;

test.each([
  ['openapi.json', (api) => delete projects(api).post, 'POST /api/v1/projects is gone'],
  ['openapi.json', (api) => (projects(api).get.description = 'Open to: designer.'), 'closed to auditor'],
  ['openapi.json', (api) => (projects(api).get.parameters[0].required = true), 'cursor is now required'],
  ['openapi.json', (api) => projects(api).get.parameters.shift(), 'cursor is gone'],
  ['openapi.json', (api) => delete projects(api).post.responses[201], 'no longer answers 201'],
  ['openapi.json', (api) => newProject(api).required.push('address'), 'body: whether address is required changed'],
  ['openapi.json', (api) => (newProject(api).properties.name.maxLength = 5), 'body.name: maxLength changed'],
  ['openapi.json', (api) => (newProject(api).properties.address.default = '-'), 'body.address: default changed'],
  ['openapi.json', (api) => delete run(api).properties.verdict, '200.run.verdict is gone'],
  ['openapi.json', (api) => run(api).required.shift(), 'whether id is required changed'],
  ['openapi.json', (api) => (run(api).properties.id.nullable = true), '.id: nullable changed'],
  ['openapi.json', (api) => (run(api).properties.id.type = 'integer'), '.id: type changed'],
  ['openapi.json', (api) => (run(api).properties.status.enum[0] = 'waiting'), 'the value queued is gone'],
  ['design.schema.json', (design) => part(design).required.push('c0'), 'whether c0 is required changed'],
  ['design.schema.json', (design) => (part(design).properties.heightM.minimum = 3), 'heightM: minimum changed'],
  ['design.schema.json', (design) => part(design).properties.route.properties.x.enum.pop(), 'route.x: the value'],
  ['openapi.json', (api) => steps(api).shift(), 'working[].symbol is gone'],
  ['openapi.json', (api) => steps(api).push({ type: 'string' }), 'working[]: may now be of another type'],
  ['names.json', (names) => names.events.pop(), 'events: '],
  ['names.json', (names) => (names.commandLine[0] += ' <more>'), '"shinsa check <file...>" is gone'],
])('a break is found in %s: %#', (file, change, expected) => {
  expect(breaksOf(file, change)).toContainEqual(expect.stringContaining(expected));
});

test.each([
  ['openapi.json', (api) => (api.paths['/api/v1/new'] = projects(api))],
  ['openapi.json', (api) => (projects(api).get.description = 'Open to: member.')],
  ['openapi.json', (api) => (newProject(api).properties.owner = { type: 'string' })],
  ['openapi.json', (api) => (newProject(api).properties.name.maxLength += 1)],
  ['openapi.json', (api) => run(api).required.push('owner')],
  ['openapi.json', (api) => run(api).properties.status.enum.push('paused')],
  ['design.schema.json', (design) => part(design).required.pop()],
  ['openapi.json', (api) => steps(api).reverse()],
  ['names.json', (names) => names.settings.push('SHINSA_NEW')],
])('an addition to %s is no break: %#', (file, change) => {
  expect(breaksOf(file, change)).toEqual([]);
});
