import { analysisRequests, calculate, parseDesign } from '../../../index.js';
import { draft, storey } from '../../../testing/designs.js';

export const NAMES = ['3F', '2F', '1F'];

/** Three steel storeys of 4 m, so that 1/200 is 20 mm. `figures` gives each storey's, from the top down. */
export const building = (route, figures = [], part = {}, fields = {}) =>
  draft(
    route,
    NAMES.map((name, index) => storey(name, { structure: 'steel', heightM: 4, both: figures[index], ...fields })),
    { part },
  );

export const thrice = (figures) => [figures, figures, figures];

export const modelOf = (fields = {}, name = 'model.stb') => ({
  name,
  storeys: NAMES.map((each) => ({ name: each, kind: 'above', structure: 'steel', heightM: 4, ...fields })),
});

export function parsed(input) {
  const result = parseDesign(input);
  if (!result.ok) throw new Error(JSON.stringify(result.faults));
  return result.design;
}

const USUAL = { driftMm: 10, centreDriftMm: 9, eccentricityRatio: 0.05, wallShare: 0, braceShare: 0 };

/** Calculates with an analysis that found `ours` in each storey, in both directions. */
export function withOpinion(input, ours = [], { models = [modelOf()], ...more } = {}) {
  const design = parsed(input);
  const analyses = analysisRequests(design, models).map((request) => {
    if ('status' in request) return request;
    const storeys = request.storeys.map(({ name, shearKN }, index) => ({
      name,
      x: { shearKN: shearKN.x, ...USUAL, ...ours[index] },
      y: { shearKN: shearKN.y, ...USUAL, ...ours[index] },
    }));
    return { name: request.part, status: 'analysed', periodsS: [0.6, 0.5, 0.4], storeys, notes: [], ...more };
  });
  const calculation = calculate(design, { models, analyses });
  return { ...calculation, get: (id) => calculation.results.find((result) => result.id === id) };
}

export const outcome = ({ status, alert }) => (alert ? 'alert' : status);
