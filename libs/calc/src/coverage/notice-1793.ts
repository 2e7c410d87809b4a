import { both, definition, machine, type BaseText } from './provision.js';

export const NOTICE_1793: BaseText = {
  title: '昭55建告第1793号: Z, Rt and Ai',
  provisions: [
    machine('第1', 'Z by place', 'n1793-1'),
    both('第2', 'T, Tc by soil class, and Rt', ['n1793-2'], ['n1793-2.soil']),
    machine('第2 ただし書', 'A studied Rt, down to three quarters; a person judges the study', 'n1793-2'),
    machine('第3', 'Ai', 'n1793-3'),
    machine('第3 ただし書', 'A studied Ai; a person judges the study', 'n1793-3'),
    definition('第4', 'Where an authority may designate very soft ground; `site.softGroundArea` states that it has'),
    definition('附則', 'Commencement'),
  ],
};
