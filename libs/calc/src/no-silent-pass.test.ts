import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { calculate, parseDesign } from './index.js';
import { edited, example, numbersIn } from './testing/edits.js';

// An edit that eases a check would turn a fail into a pass in a building that stood just past that limit. So every
// edit that eases one is tried here, which covers more than a few buildings that were made to fail would.

/** Inputs that may ease a check without a word, because to change them is to design another building. */
const TRUE_CHANGES = [
  // The sections and the panes are the design itself.
  /^sections\.\w+Mm$/,
  /^cladding\.(paneMm|otherPaneMm)$/,
  // Both are then taken from the place, by the notices' tables.
  /^site\.(z|wind\.v0MPerS) removed$/,
];

/** A figure of this kind that is ten times too good contradicts the rest, so a question is not enough. */
const BETRAYED =
  /^(heightM|eavesHeightM|floorAreaM2|buildingAreaM2|widthM|storeys\.(heightM|ultimateKN|snowKN|bd|bs|is))$/;

const kindOf = (path) => path.replace(/^parts\.\d+\./, '').replace(/\.(\d+|x|y)(?=\.|$)/g, '');
const fieldPath = (path) => path.replace(/\.(\d+)(?=\.|$)/g, '[$1]');
const unmet = ({ results }) => results.filter(({ status }) => status === 'fail' || status === 'incomplete');

function easedBy(before, after) {
  const known = new Set(unmet(before).map(({ id, status }) => id + status));
  if (unmet(after).some(({ id, status }) => !known.has(id + status))) return [];
  const ratios = new Map(after.results.map(({ id, ratio }) => [id, ratio]));
  const compared = before.results.filter(({ clause, ratio }) => ratio > 0 && !clause.startsWith('cross-'));
  return compared.filter(({ id, ratio }) => !(ratios.get(id) > 0.99 * ratio)).map(({ id }) => id);
}

/** Whether a person is shown the figure, or the list that holds it, or is told that it is missing or gone. */
function isAsked(before, after, path) {
  const texts = new Map(before.results.map(({ id, reason }) => [id, reason?.en]));
  const shows = (read) => read === path || (/\.(members|supports)$/.test(read) && path.startsWith(`${read}[`));
  return after.results.some(
    ({ id, status, reason, inputs, missing }) =>
      status === 'manual' &&
      (reason.en !== texts.get(id) || missing.includes(path) || inputs.some((input) => shows(input.path))),
  );
}

function silentEdits(design, path, factors, before) {
  return factors.flatMap((factor) => {
    const parsed = parseDesign(edited(design, { [path]: factor && ((value) => value * factor) }));
    if (!parsed.ok) return [];
    const after = calculate(parsed.design);
    const [eased] = easedBy(before, after);
    const kind = kindOf(path);
    if (!eased || after.alerts > before.alerts) return [];
    if (TRUE_CHANGES.some((change) => change.test(kind) || (!factor && change.test(`${kind} removed`)))) return [];
    const gross = factor === 0.1 || factor === 10;
    if (!(gross && BETRAYED.test(kind)) && isAsked(before, after, fieldPath(path))) return [];
    return [`${path} ${factor ? `× ${factor}` : 'removed'} eases ${eased}`];
  });
}

const names = readdirSync('examples', { recursive: true })
  .filter((path) => path.endsWith('.yaml'))
  .map((path) => path.slice(0, -5));

test.each(names)(
  'no number of %s can be scaled or removed to ease a check in silence',
  (name) => {
    const design = example(name);
    const before = calculate(parseDesign(design).design);
    const paths = numbersIn(design);
    const drawn = fc.sample(fc.constantFrom(0.1, 0.5, 0.8, 1.25, 2, 10, undefined), {
      seed: 2005,
      numRuns: paths.length,
    });
    const seen = new Set();
    const silent = paths.flatMap((path, index) => {
      const first = seen.size < seen.add(kindOf(path)).size;
      return silentEdits(design, path, first ? [0.1, 10, undefined] : [drawn[index]], before);
    });
    expect(silent).toEqual([]);
  },
  300_000,
);
