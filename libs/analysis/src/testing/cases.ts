import { box, h, HEIGHT, table } from './models.js';

/** The shear of a building of one storey, in N. */
export const Q = 200_000;
export const PINNED = { pinned: 'start end' };
export const SHALLOW = h(200, 100, 6, 8);

/** Girders that are pinned leave four cantilevers, which reach to the girders' centres. */
export const cantilevers = (columns, more = {}) => table({ columns, girders: SHALLOW, ofGirders: PINNED, ...more });
export const L = HEIGHT - 100;
export const swayOf = (EI, GA, length = L) => (Q / 4) * (length ** 3 / (3 * EI) + length / GA);

export const TUBE = { I: (400 ** 4 - 368 ** 4) / 12, A: 400 ** 2 - 368 ** 2 };

export const TWO = [0, HEIGHT, 2 * HEIGHT];
export const twoStoreys = [...table(), ...table({ at: [0, 0, HEIGHT] })];
export const STEEL = { columns: box(300, 12), girders: h(400, 200, 8, 13) };
export const onColumns = ({ forces }, numbers) =>
  numbers.reduce((sum, number) => sum + forces(`Column:${number}`).axialKN, 0);
