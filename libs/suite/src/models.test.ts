import { parseDesign } from '#calc';
import { modelText, VERSIONS } from '../../intake/src/st-bridge/testing/models.js';
import { analyseDesign } from './index.js';

/** The lowest storey in X, under weights that come from the model. */
function lowest(text) {
  const loads = {
    fromModel: true,
    dead: [{ name: 'finish', unitNPerM2: 1000 }],
    live: [{ name: 'desks', use: 'office' }],
  };
  const storeys = [
    { name: '2F', structure: 'steel', heightM: 3.5, loads },
    { name: '1F', structure: 'steel', heightM: 4, loads },
  ];
  const part = { name: 'main', heightM: 7.5, route: { x: '2', y: '2' }, analysis: { figures: 'analysed' }, storeys };
  const site = { z: 1, soilClass: 2 };
  const { design } = parseDesign({ format: 'shinsa-design/1', codeDate: '2026-04-01', site, parts: [part] });
  return analyseDesign(design, [{ name: 'model.stb', bytes: Buffer.from(text) }])[0].storeys[1].x;
}

const STEEL = modelText({ structure: 'S' });

test.each(VERSIONS)('version %s of a model gives the same figures', (version) => {
  expect(lowest(modelText({ version, structure: 'S' }))).toEqual(lowest(STEEL));
});

test.each([
  ['lightweight slabs', '<StbSecSlab_RC', 'strength_concrete="LC21"', 0],
  ['concrete added to the slabs', '<StbSlab', 'thickness_add_top="100"', 2 * 30 * 0.1 * 24],
])('a weight from the model includes %s', (_, element, attribute, moreKN) => {
  const edited = STEEL.replaceAll(`${element} `, `${element} ${attribute} `);
  expect(lowest(edited).shearKN).toBeCloseTo(lowest(STEEL).shearKN + 0.2 * moreKN, 1);
});
