import { primary, type Clause } from '../../engine/index.js';
import { REFORM_DAY } from '../classification/size-class.js';

/** The last whole text that was read. Of the later ones there are only amending tables. */
export const NOTICE_593 = primary('2016-06-01');

export const predatesText = (day: string): boolean => 'asOf' in NOTICE_593 && day < NOTICE_593.asOf;

/** 令7国交告第976号 amended 告示第593号 and 第1274号 on this day. */
export const NOTICE_976_DAY = '2025-10-28';

/** The reform renumbered the notice's items, so a clause that cites them has a text for each side of it. */
export const renumbered = (earlier: Clause, items: string): Clause[] => [
  { ...earlier, inForce: { before: REFORM_DAY } },
  { ...earlier, inForce: { from: REFORM_DAY }, cite: `平19国交告第593号${items}` },
];
