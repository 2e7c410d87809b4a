import { calculated, outcomeOf } from '../../testing/designs.js';
import { edited, example } from '../../testing/edits.js';

const DESIGNS = {
  office: example('office-rc/revision-2'),
  house: example('house-timber-snow/design'),
  isolated: example('house-timber-isolated/design'),
};

const [PART, SNOW] = ['parts.0', 'site.snow'];
const snow = (kN) => ({ [`${PART}.storeys.0.snowKN`]: kN });
const widths = (y) => ({ [`${PART}.storeys.*.widthM`]: { y } });
const bearings = (count) => ({ [`${PART}.isolation.devices.0.count`]: count });
const ground = (foundation) => ({ [`${PART}.foundation`]: foundation });

// Each row: the example, the field left to evidence, the clause, a faulty design with its outcome, and an honest one.
test.each([
  ['office', `${PART}.widthM`, 'n1791-aspect', widths(3.7), 'fail', widths(3.8)],
  ['house', `${SNOW}.unitLoadNPerM2Cm`, 'cross-weight', snow(100), 'alert', snow(200)],
  ['house', `${SNOW}.depthCm`, 'cross-weight', snow(10), 'alert', snow(200)],
  ['isolated', `${PART}.buildingAreaM2`, 'n2009-4.1e', bearings(4), 'alert', bearings(5)],
  ['isolated', `${PART}.isolation.foundation`, 'n2009-3', ground({ type: 'strip' }), 'fail', ground({ type: 'raft' })],
  [
    'isolated',
    `${PART}.isolation.foundation`,
    'n2009-3.2',
    ground({ liquefaction: true }),
    'fail',
    ground({ liquefaction: false }),
  ],
  [
    'isolated',
    `${PART}.isolation.foundation`,
    'n2009-2.2',
    ground({ allowableKNPerM2: 49 }),
    'fail',
    ground({ allowableKNPerM2: 50 }),
  ],
])('in the %s, evidence for %s does not hide what the rest says to %s', (name, field, id, faulty, outcome, honest) => {
  const findings = (edits) => {
    const evidence = [{ clauses: [id, 'order-86'], document: '構造計算書.pdf' }];
    const { results } = calculated(edited(DESIGNS[name], { [field]: undefined, evidence, ...edits }));
    return results
      .filter(({ clause }) => clause === id)
      .map(outcomeOf)
      .filter((one) => one === 'fail' || one === 'alert');
  };
  expect([findings(faulty), findings(honest)]).toEqual([[outcome], []]);
});
