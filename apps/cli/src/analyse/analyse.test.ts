import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';

const [DESIGN, MODEL] = ['design.yaml', 'model.stb'].map((name) => `examples/office-steel-model/${name}`);
const folder = mkdtempSync(join(tmpdir(), 'shinsa-analyse-'));
afterAll(() => rmSync(folder, { recursive: true }));

const shinsa = (...args) =>
  spawnSync(process.execPath, ['bin/shinsa.js', ...args], { encoding: 'utf8', maxBuffer: 1e8 });

function written(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const design = parse(readFileSync(DESIGN, 'utf8'));
const [part] = design.parts;

test('--json prints one line, and a design of one part takes a model of any name', () => {
  const { status, stdout } = shinsa('analyse', DESIGN, '--model', written('export.xml', readFileSync(MODEL)), '--json');
  expect([status, stdout.split('\n').length]).toEqual([0, 2]);
  const [{ name, periodsS, storeys, members }] = JSON.parse(stdout).parts;
  expect([name, storeys.map((storey) => storey.name)]).toEqual([part.name, part.storeys.map((storey) => storey.name)]);
  expect(periodsS).toEqual(periodsS.toSorted((a, b) => b - a).slice(0, 3));
  expect(storeys[0].x.driftMm).toBeGreaterThan(0);
  expect(Object.keys(members.find(({ id }) => id.startsWith('Column:')).cases).sort()).toEqual(['Kx', 'Ky', 'L']);
});

test('of several parts each takes the model that bears its name, and one without a model exits 1', () => {
  const parts = ['east', 'west'].map((name) => ({ ...part, name }));
  const two = written('two.json', JSON.stringify({ ...design, parts }));
  const models = ['west.stb', 'north.stb'].flatMap((name) => ['--model', written(name, readFileSync(MODEL))]);
  const { status, stdout, stderr } = shinsa('analyse', two, ...models, '--lang', 'en');
  expect(status).toBe(1);
  expect(stdout).toMatch(/east: not analysed\nNo model[^]*west: analysed\nPeriods: [^]*^1F +y +\d+ +[\d.]+ +1\/\d+ /m);
  expect(stderr).toMatch(/north\.stb: note: This model was not analysed/);
});

test('the table is in Japanese unless English is asked for', () => {
  expect(shinsa('analyse', DESIGN, '--model', MODEL).stdout).toMatch(/解析済み\n固有周期: .*\n階 +方向 /);
});

test('a damaged model, or none, exits 2', () => {
  const cut = written('cut.stb', readFileSync(MODEL).subarray(0, 900));
  const { status, stdout, stderr } = shinsa('analyse', DESIGN, '--model', cut, '--json');
  expect([status, JSON.parse(stdout).faults[0].file, stderr]).toEqual([2, cut, expect.stringContaining(cut)]);
  expect(shinsa('analyse', DESIGN).status).toBe(2);
});

test('shinsa check analyses too, and so catches forged drifts', () => {
  const { stdout } = shinsa('check', 'examples/office-steel-forged/design.yaml', '--model', MODEL, '--json');
  expect(JSON.parse(stdout).results).toContainEqual(expect.objectContaining({ clause: 'cross-drift', alert: true }));
});

test('shinsa check marks a figure that a clause took from the analysis', () => {
  const storeys = part.storeys.map((storey) => ({ ...storey, x: undefined }));
  const parts = [{ ...part, storeys, analysis: { figures: 'analysed' } }];
  const { stdout } = shinsa('check', written('ours.json', JSON.stringify({ ...design, parts })), '--model', MODEL);
  expect(stdout).toMatch(/order-82-2 .* 1F x .*\n +解析値: delta\n.*order-82-2 .* 4F y .*\n適合 /);
});
