import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyse } from '#analysis';
import { analysisRequests, parseDesign } from '#calc';
import { attachedModel, parseModel, readDesign, readModel } from '#intake';

const BUILDINGS = '../shared/frames/buildings';
const PUBLIC = '../shared/st-bridge';

function analysed(design, bytes) {
  const [request] = analysisRequests(design, [attachedModel({ name: 'model.stb', bytes })]);
  return request.status ? request : analyse(parseModel(bytes).model, { ...request, driftStated: true });
}

/** Each figure's distance from what is expected, over the margin that the folder's README allows it. */
function* misfits(ours, expected, isPublic) {
  const [share, sum] = isPublic ? [() => 0.1, 0.05] : [(usual) => usual, 0.02];
  const margins = {
    shearKN: (value) => 1e-4 * value,
    driftMm: (value) => share(0.03) * value,
    centreDriftMm: (value) => share(0.02) * value,
    eccentricityRatio: (value) => share(0.05) * value + sum,
    wallShare: () => sum,
    braceShare: () => sum,
  };
  const misfit = (what, value, wanted, margin) => ({ what, value, wanted, ratio: Math.abs(value - wanted) / margin });
  for (const [mode, period] of expected.periodsS.entries()) {
    yield misfit(`period ${mode + 1}`, ours.periodsS[mode], period, share(0.04) * period);
  }
  for (const [index, storey] of expected.storeys.entries()) {
    for (const along of ['x', 'y']) {
      for (const [figure, margin] of Object.entries(margins)) {
        const wanted = storey[along][figure];
        yield misfit(`${figure} ${storey.name} ${along}`, ours.storeys[index][along][figure], wanted, margin(wanted));
      }
    }
  }
  const casesOf = new Map(ours.members.map(({ id, cases }) => [id, cases]));
  for (const [name, members] of Object.entries(expected.members ?? {})) {
    for (const figure of ['axialKN', 'shearKN', 'momentKNm']) {
      const listed = Object.entries(members).filter(([, forces]) => figure in forces);
      const largest = Math.max(...listed.flatMap(([, forces]) => [forces[figure]].flat().map(Math.abs)));
      for (const [id, forces] of listed) {
        const { axialKN, start, end } = casesOf.get(id)[name];
        const values = figure === 'axialKN' ? [axialKN] : [start, end].map((at) => Math.hypot(...at[figure]));
        for (const [at, wanted] of [forces[figure]].flat().entries()) {
          yield misfit(`${name}.${figure} ${id} ${at}`, values[at], wanted, (name === 'L' ? 0.1 : 0.03) * largest);
        }
      }
    }
  }
}

const NAMES = readdirSync(BUILDINGS).flatMap((file) => /^(.*)\.expected\.json$/.exec(file)?.[1] ?? []);

test.each(NAMES)('%s gives its expected elastic figures', (name) => {
  const expected = JSON.parse(readFileSync(`${BUILDINGS}/${name}.expected.json`, 'utf8'));
  const { design } = readDesign(readFileSync(`${BUILDINGS}/${name}.yaml`), `${name}.yaml`);
  const ours = analysed(design, readFileSync(join(BUILDINGS, expected.model)));
  expect(ours.reason).toBeUndefined();
  expect(ours.notes.filter(({ loadLeftOut }) => loadLeftOut)).toEqual([]);
  expect(ours.storeys.map((storey) => storey.name)).toEqual(expected.storeys.map((storey) => storey.name));
  const all = [...misfits(ours, expected, expected.model.includes('st-bridge'))];
  expect(all.filter(({ ratio }) => !(ratio <= 1)).slice(0, 5)).toEqual([]);
});

function publicModel(name) {
  const bytes = readFileSync(`${PUBLIC}/${name}.stb`);
  const { storeys, design } = readModel(bytes);
  const part = {
    ...design.parts[0],
    heightM: storeys.reduce((sum, { heightM }) => sum + heightM, 0),
    route: { x: '3', y: '3' },
    storeys: storeys.map((storey) => ({ ...storey, weightKN: 1.5 * storey.frameWeightKN })),
  };
  return analysed(
    parseDesign({ ...design, codeDate: '2026-04-01', site: { z: 1, soilClass: 2 }, parts: [part] }).design,
    bytes,
  );
}

test.each(['FileA', 'FileB', 'ver2_Sample1', 'ver1_Sample3', 'SampleBuilding'])(
  '%s is analysed with nothing left out',
  (name) => {
    const ours = publicModel(name);
    expect(ours.reason).toBeUndefined();
    expect(ours.notes.filter(({ loadLeftOut }) => loadLeftOut)).toEqual([]);
  },
);

test('ver1_Sample1 is analysed without its pipes, whose walls are as thick as their diameters, and says so', () => {
  const { status, notes } = publicModel('ver1_Sample1');
  expect(status).toBe('analysed');
  expect(notes.filter(({ loadLeftOut }) => loadLeftOut).map(({ en }) => en)).toEqual([
    expect.stringMatching(/impossible dimensions \(12: Column:18/),
    expect.stringMatching(/left out of the frame \(12: Column:18/),
  ]);
});

test('Mini210_FileA has one level, and so no storey', () => {
  const { design } = readDesign(readFileSync(`${BUILDINGS}/FileA.yaml`), 'FileA.yaml');
  const { status, reason } = analysed(design, readFileSync(`${PUBLIC}/Mini210_FileA.stb`));
  expect([status, reason.en]).toEqual(['refused', expect.stringContaining('no storey')]);
});
