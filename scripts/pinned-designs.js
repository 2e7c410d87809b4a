// The designs whose figures are pinned to the versions, and compared between releases of Node.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isModelName, readDesign, regularModel } from '#intake';

const fileAt = (path) => ({ name: basename(path), bytes: readFileSync(path) });
const pathsUnder = (folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path));

function example(path) {
  const { name, bytes } = fileAt(path);
  const { design, faults } = readDesign(bytes, name);
  if (!design) throw new Error(`${path}: ${JSON.stringify(faults)}`);
  return { name: path, design, models: pathsUnder(dirname(path)).filter(isModelName).map(fileAt) };
}

/** Each with the models in its folder. */
const examples = () =>
  pathsUnder('examples')
    .filter((path) => path.endsWith('.yaml'))
    .sort()
    .map(example);

/** The examples' models are of steel. This one has walls with openings, placed so that it twists, and secondary beams. */
function concreteOffice() {
  const { design } = example('examples/office-rc/revision-2.yaml');
  const storeys = design.parts[0].storeys.filter(({ kind }) => kind !== 'penthouse');
  const model = regularModel({
    spansX: [6000, 6000, 6000, 6000],
    spansY: [7000, 7000],
    foundationGirder: { width: 500, depth: 1500 },
    storeys: storeys.toReversed().map(({ heightM, fcNPerMm2 }) => ({
      height: 1000 * heightM,
      concrete: `Fc${fcNPerMm2}`,
      column: { width: 600, depth: 650 },
      girder: { width: 400, depth: 750 },
      beams: { section: { width: 300, depth: 600 }, perBay: 1 },
      slab: 150,
      walls: {
        bays: [
          { along: 'x', line: 0, span: 1 },
          { along: 'y', line: 0, span: 0 },
          { along: 'y', line: 3, span: 1 },
        ],
        thickness: 200,
        opening: [1200, 1000],
      },
    })),
  });
  return {
    name: 'a concrete office',
    design: { ...design, parts: [{ ...design.parts[0], storeys }] },
    models: [{ name: 'model.stb', bytes: Buffer.from(model) }],
  };
}

export const pinnedDesigns = () => [...examples(), concreteOffice()];
