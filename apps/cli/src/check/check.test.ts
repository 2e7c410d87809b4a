import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DISCLAIMER } from '#calc';
import { modelText } from '../../../../libs/intake/src/st-bridge/testing/models.js';
import { alignColumns } from './terminal.js';

const [FAILING, PASSING] = [1, 2].map((number) => `examples/office-rc/revision-${number}.yaml`);
const folder = mkdtempSync(join(tmpdir(), 'shinsa-check-'));
afterAll(() => rmSync(folder, { recursive: true }));

const check = (...args) =>
  spawnSync(process.execPath, ['bin/shinsa.js', 'check', ...args], { encoding: 'utf8', maxBuffer: 1e8 });
const linesOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

function edited(name, from, to) {
  writeFileSync(join(folder, name), readFileSync(PASSING, 'utf8').replace(from, to));
  return join(folder, name);
}

test('a pass exits 0, with the count left to a person and the disclaimer, in Japanese', () => {
  const { status, stdout } = check(PASSING);
  expect(status).toBe(0);
  expect(stdout).toMatch(/総合判定: 適合（人の判断を要する結果 [1-9]\d* 件）/);
  expect(stdout).toContain(DISCLAIMER.ja);
});

test('--model compares with a model, and one that cannot be opened exits 2', () => {
  const model = join(folder, '本棟.stb');
  writeFileSync(model, modelText());
  const [{ results }] = linesOf(check(PASSING, '--json', '--model', model));
  expect(results.find(({ id }) => id === 'cross-model/本棟')).toMatchObject({ status: 'manual', models: ['本棟.stb'] });
  expect(check(PASSING, '--model', 'none.stb')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none.stb'),
  });
});

test('a failure exits 1 and comes first, with its working', () => {
  const { status, stdout } = check(FAILING, '--lang', 'en');
  expect(status).toBe(1);
  expect(stdout.split('\n')[3]).toMatch(/^fail +n1791-3\.1 .* 本棟 1F x +1\.09 /);
  expect(stdout).toContain('demand = 0.75 × Z × W × Ai = 0.75 × 1 × 17620 × 1 = 13215 kN');
});

test('an alert stands directly after the failures, and is counted beside the verdict', () => {
  const file = join(folder, 'alert.yaml');
  const design = readFileSync(FAILING, 'utf8');
  writeFileSync(file, design.replace(/^ {4}route:/m, '    printed: { z: 0.7 }\n$&').replace(/^ {2}snow:.*\n/m, ''));
  const { stdout } = check(file, '--lang', 'en');
  const order = stdout.match(/^(fail|alert|incomplete|manual|pass)(?= {2})/gm);
  expect([...new Set(order)]).toEqual(['fail', 'alert', 'incomplete', 'manual', 'pass']);
  expect(stdout).toMatch(/^Verdict: fail .*alerts among them: 1$/m);
  expect(linesOf(check(file, '--json'))[0].alerts).toBe(1);
});

test('a change of the law since the codeDate is a remark, and neither an alert nor another verdict', () => {
  const old = edited('old.yaml', /codeDate: .*/, 'codeDate: 2025-03-31');
  const [then, now] = linesOf(check('--json', old, PASSING));
  expect(then).toMatchObject({ verdict: 'pass', alerts: 0, remarks: [{ code: 'law-changed' }] });
  expect([then.remarks[0].changes[0].day, now.remarks]).toEqual(['2025-04-01', []]);
  expect(check(old)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^注記: .*\n +2025-04-01: .*300 m²/m) });
});

test('an incomplete design exits 1 and names the field', () => {
  const { status, stdout } = check(edited('gap.yaml', '  soilClass: 2\n', ''));
  expect(status).toBe(1);
  expect(stdout).toContain('不足: site.soilClass');
});

test('--json gives one line a file, in order, and the worst exit code', () => {
  const bad = edited('bad.yaml', 'heightM: 3.6', 'heightM: 3600');
  const ran = check('--json', FAILING, bad, join(folder, 'absent.yaml'), folder, PASSING);
  expect(ran.status).toBe(2);
  expect(linesOf(ran).map(({ verdict, faults }) => verdict ?? faults[0].path)).toEqual([
    'fail',
    'parts[0].storeys[1].heightM',
    '',
    '',
    'pass',
  ]);
  expect(ran.stderr).toContain(`${bad}:29: parts[0].storeys[1].heightM: `);
});

test('megabytes of output arrive whole through a pipe', () => {
  expect(linesOf(check('--json', ...Array(40).fill(PASSING)))).toHaveLength(40);
});

test('a name cannot drive the terminal or forge a line', () => {
  const { stdout } = check(edited('escape.yaml', 'name: 本棟', 'name: "\\e[2J\\n総合判定\\u202e"'));
  expect(stdout).toContain('\\u001b[2J\\u000a総合判定\\u202e');
  expect(stdout.match(/^総合判定/gm)).toHaveLength(1);
});

test('columns align by terminal width', () => {
  expect(
    alignColumns([
      ['本棟', 'a'],
      ['B', 'b'],
    ]),
  ).toEqual(['本棟  a', 'B     b']);
});
