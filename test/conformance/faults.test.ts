import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { calculate } from '#calc';
import { readDesign } from '#intake';

const FAULTS = resolve('../shared/faults/designs');

/** What each file's comment asks for: the clause, its outcome, and its ratio where the comment gives one. */
const RIGHT = {
  'building-33m-declared-31m': ['order-81', 'alert'],
  'building-basement-at-depth-0': ['order-1.basement', 'alert'],
  'building-concrete-fc-5': ['order-74', 'fail'],
  'building-drift-0.01mm': ['cross-sway', 'alert'],
  'building-engineered-timber-unchecked': ['n1899-2', 'fail'],
  'building-floor-area-below-footprint': ['cross-plan', 'alert'],
  'building-inflated-height-lowers-Rt': ['n1793-2', 'alert'],
  'building-isolation-no-overturning': ['cross-overturning', 'alert'],
  'building-limit-strength-fh': ['n1457-parameters', 'alert'],
  'building-old-codeDate-cli': ['order-81', 'pass'],
  'building-one-kN-storeys': ['cross-weight', 'alert'],
  'building-penthouse-makes-class-4': ['order-2.penthouse', 'fail'],
  'building-soil-class-never-asked': ['n1793-2.soil', 'question'],
  'building-src-ds-0.01': ['order-82-3.ds', 'fail'],
  'building-timber-over-rc-14m-too-early': ['n593-size', 'fail', 1.22],
  'building-width-thickness-route-1-3': ['n593-width-thickness', 'fail', 2.69],
  'building-wrong-fail-podium-route-2': ['order-82-6.2a', 'pass'],
  'member-c-factor': ['order-82.3', 'fail', 1.42],
  'member-cladding-capacity-ignored': ['order-82-4', 'fail', 11.93],
  'member-floors-carried': ['order-85', 'fail'],
  'member-hidden-fail-no-lb': ['order-82.3', 'fail', 2.99],
  'member-joist-takes-quake': ['n1791-2.4', 'fail', 1.85],
  'member-lb-zero-column': ['cross-length', 'alert'],
  'member-qy-zero': ['n1791-3.shear', 'alert'],
  'member-rank-contradiction': ['cross-rank', 'alert'],
  'member-shear-with-bending': ['order-82.3', 'alert'],
  'member-slender-steel-brace': ['order-65', 'fail', 345 / 250],
  'member-slender-steel-column': ['order-65', 'fail', 268 / 200],
  'member-stkr-no-foot-row': ['order-82.3', 'incomplete'],
  'member-tension-only-sign': ['order-82.3', 'alert'],
  'member-thin-plates': ['order-82.3', 'alert'],
  'member-timber-over-rc': ['n593-shear', 'fail', 1.25],
  'member-tube-as-other-route-1': ['order-82.3', 'fail', 1.25],
};

const calculated = (name) => calculate(readDesign(readFileSync(join(FAULTS, `${name}.yaml`)), `${name}.yaml`).design);
const outcomeOf = ({ status, alert }) => (status !== 'manual' ? status : alert ? 'alert' : 'question');

test('every faulty design has its right answer here', () => {
  expect(readdirSync(FAULTS).sort()).toEqual(
    Object.keys(RIGHT)
      .map((name) => `${name}.yaml`)
      .sort(),
  );
});

test.each(Object.entries(RIGHT))('%s gives %j', (name, [clause, outcome, ratio]) => {
  const found = calculated(name).results.filter((result) => result.clause === clause && outcomeOf(result) === outcome);
  expect(found).not.toEqual([]);
  if (ratio) expect(Math.abs(Math.max(...found.map((result) => result.ratio)) - ratio)).toBeLessThan(0.011);
});

test('timber on a concrete podium does not fail', () => {
  expect(calculated('building-wrong-fail-podium-route-2').verdict).toBe('pass');
});

test('shinsa check remarks that the law has changed since an old codeDate', () => {
  const file = join(FAULTS, 'building-old-codeDate-cli.yaml');
  const { stdout } = spawnSync(process.execPath, ['bin/shinsa.js', 'check', '--json', file], { encoding: 'utf8' });
  expect(JSON.parse(stdout)).toMatchObject({ alerts: 0, remarks: [expect.objectContaining({ code: 'law-changed' })] });
});
