import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sees, signInAt, useBrowser } from '../support/browser.js';
import { demoClients, useProcesses } from '../support/processes.js';
import { accepted, attestAll, calculated, modelledDesign, passing, verdict } from '../support/work.js';

jest.setTimeout(15 * 60_000);

const { shinsa } = useProcesses();
const installed = { stops: [] };
const { open } = useBrowser(installed);
const home = mkdtempSync(join(tmpdir(), 'shinsa-install-'));
afterAll(async () => {
  for (const stop of installed.stops) await stop();
  rmSync(home, { recursive: true, force: true });
});

// What `npm run` tells its scripts about this checkout must not reach the user's project.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name)));
const run = (command, args, cwd = home) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** A tarball of the checkout, or with SHINSA_TEST_INSTALL=git, its last commit. */
function source() {
  if (process.env.SHINSA_TEST_INSTALL === 'git') return `git+${pathToFileURL('.').href}`;
  return join(home, run('npm', ['pack', '--pack-destination', home], '.').trim().split('\n').at(-1));
}

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { analyseDesign, calculateWithModels, type PartAnalysis } from 'shinsa/analysis';
import { calculate, parseDesign, type Verdict } from 'shinsa/calc';
import { verifyBundleFile } from 'shinsa/verify';

const parsed = parseDesign(JSON.parse(readFileSync('design.json', 'utf8')));
const verdict: Verdict | undefined = parsed.ok ? calculate(parsed.design).verdict : undefined;
const outcome = await verifyBundleFile('bundle.zip', readFileSync('key.txt', 'utf8'));
console.log(verdict, outcome.sound && outcome.decision.type);

const forged = parseDesign(JSON.parse(readFileSync('forged.json', 'utf8')));
const models = [{ name: 'model.stb', bytes: readFileSync('node_modules/shinsa/examples/office-steel-forged/model.stb') }];
if (forged.ok) {
  const parts: PartAnalysis[] = analyseDesign(forged.design, models);
  const { results } = calculateWithModels(forged.design, models).calculation;
  console.log(parts[0]?.status, results.some(({ clause, alert }) => clause === 'cross-drift' && alert));
}

// @ts-expect-error: only an analysed part has periods.
export const periods = (part: PartAnalysis) => part.periodsS;
// @ts-expect-error: were the types missing, this would pass.
export const wrong = () => calculate('a design');
// @ts-expect-error: only a sound bundle has a decision.
export const unsound = () => outcome.decision;
`;

test('installed in another project, it does the main job and can be imported with its types', async () => {
  const types = `@types/node@${JSON.parse(readFileSync('package.json', 'utf8')).devDependencies['@types/node']}`;
  writeFileSync(join(home, 'package.json'), '{ "type": "module", "private": true }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source(), types]);
  expect(existsSync(join(home, 'node_modules', 'typescript'))).toBe(false);

  const bin = join(home, 'node_modules', '.bin', 'shinsa');
  installed.anyone = await shinsa(['serve', '--demo', '--port', '0'], {}, { bin, cwd: home }).client();
  const { designer, reviewer, judge, auditor } = demoClients(installed.anyone, join(home, '.shinsa', 'demo'));
  const work = await calculated(designer, passing());
  let decisionId;
  for (const [body, kind] of [
    [judge, 'judgement'],
    [reviewer, 'confirmation'],
  ]) {
    const filing = await accepted(designer, body, work, kind);
    await attestAll(body, filing);
    decisionId = (await body.post(`${filing.review}/decision`, verdict('approved', work))).id;
  }
  for (const path of [`/runs/${work.runId}/report.pdf`, `/decisions/${decisionId}/notice.pdf`]) {
    expect((await designer.get(path)).toString('latin1', 0, 5)).toBe('%PDF-');
  }

  const page = await open(`/revisions/${work.revisionId}?status=pass`);
  await signInAt(page, designer, designer.password);
  await sees(page, '総合判定');
  await page.locator('.katex').first().waitFor();

  const key = (await installed.anyone.get('/ledger/key')).toString();
  writeFileSync(join(home, 'key.txt'), key);
  writeFileSync(join(home, 'bundle.zip'), await auditor.get(`/decisions/${decisionId}/bundle`));
  writeFileSync(join(home, 'design.json'), JSON.stringify(await designer.get(`/revisions/${work.revisionId}/design`)));
  expect(run(bin, ['verify', 'bundle.zip', '--key', key])).toContain('The bundle is sound.');
  writeFileSync(join(home, 'forged.json'), JSON.stringify(modelledDesign('forged')));
  writeFileSync(join(home, 'program.ts'), PROGRAM);
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];
  run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...options, 'program.ts']);
  expect(run(process.execPath, ['program.js'])).toBe('pass review-approved\nanalysed true\n');
});
