import { draft, resultOf, storey } from './designs.js';

const NO_LOAD = { G: 0, P: 0, S: 0, Wx: 0, Wy: 0, Kx: 0, Ky: 0 };

/** A row with every load case, 0 unless given. */
export const row = (force, cells = {}, at = 'top') => ({ at, force, ...NO_LOAD, ...cells });

/** A row for each of `forces`; `given` holds the cells of those that are not 0. */
export const rows = (forces, given = {}, at = 'top') => forces.map((force) => row(force, given[force], at));

export const BEAM = ['momentKNm', 'shearKN'];
export const COLUMN = ['axialKN', 'momentKNm', 'minorMomentKNm', 'shearKN', 'minorShearKN'];

export const H400 = { shape: 'H', grade: 'SN400B', depthMm: 400, widthMm: 200, webMm: 8, flangeMm: 13 };
export const BOX = { shape: 'box', grade: 'STKR400', depthMm: 300, widthMm: 300, thicknessMm: 12, radiusMm: 0 };
export const PIPE = { shape: 'pipe', grade: 'STK400', diameterMm: 210, thicknessMm: 10 };
export const SUGI = { shape: 'timber', species: 'すぎ', grade: '無等級', depthMm: 120, widthMm: 120 };

export const HEAVY = { snow: { heavyArea: true, depthCm: 150, unitLoadNPerM2Cm: 30 } };

/** One storey with one member, `m`, of the section given, if any. */
export const withMember = (member, section?, { route = '3', storey: fields = {}, part = {}, ...more } = {}) =>
  draft(route, [storey('1F', { structure: section ? 'steel' : 'rc', ...fields })], {
    part: {
      ...(section && { sections: [{ name: 's', ...section }] }),
      members: [{ name: 'm', storey: '1F', kind: 'other', ...(section && { section: 's' }), ...member }],
      ...part,
    },
    ...more,
  });

export const ofMember = (clause, ...design: Parameters<typeof withMember>) =>
  resultOf(withMember(...design), `${clause}/main/@m`);

export const figure = (result, symbol) => result.working.find((step) => step.symbol === symbol)?.value;

/** The status, with an alert told apart from a routine question. */
export const outcome = ({ status, alert }) => (alert ? 'alert' : status);

export const lengths = (length) => ({ bucklingLengthM: length, minorBucklingLengthM: length });

/** A beam's rows, from its moments at each place. */
export const along = (moments) => Object.entries(moments).flatMap(([at, momentKNm]) => rows(BEAM, { momentKNm }, at));
