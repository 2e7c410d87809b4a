import { calculated } from './designs.js';
import { BEAM, BOX, COLUMN, H400, rows, withMember } from './members.js';

export const alertsOf = (design, ...ids) =>
  calculated(design).results.filter(({ alert, clause }) => alert && ids.includes(clause));

/** Each case makes a design from one figure, and gives a value that is just quiet and one that is just doubted. */
export function limits(id, cases) {
  test.each(cases)(`${id}: %s`, (_, make, quiet, doubted) => {
    expect(alertsOf(make(quiet), id).map(({ reason }) => reason.en)).toEqual([]);
    const alerts = alertsOf(make(doubted), id);
    expect(alerts).not.toEqual([]);
    expect(JSON.stringify(alerts.map(({ reason }) => reason))).not.toMatch(/NaN|undefined|Infinity/);
  });
}

export const at = (forces, places) => Object.entries(places).flatMap(([place, given]) => rows(forces, given, place));
export const beam = (fields, section = H400, more = {}) =>
  withMember({ kind: 'beam', spanM: 6, ...fields }, section, more);
export const column = (fields, section = H400, more = {}) =>
  withMember({ kind: 'column', direction: 'x', ...fields }, section, more);
export const concrete = (fields, more = {}) => withMember({ kind: 'beam', spanM: 6, ...fields }, undefined, more);
export const simple = (M, Q = (4 * M) / 6, cells = {}) =>
  at(BEAM, { end: { shearKN: { G: Q } }, middle: { momentKNm: { G: M, ...cells } } });
export const swaying = (M, Q) =>
  at(COLUMN, {
    top: { momentKNm: { Kx: M }, shearKN: { Kx: Q } },
    bottom: { momentKNm: { Kx: -M }, shearKN: { Kx: Q } },
  });
export const TUBE = { ...BOX, radiusMm: 24 };
