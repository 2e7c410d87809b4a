import { sumOf } from '../lists.js';
import { concreteModuli, STEEL_MODULI, type Moduli } from '../materials.js';
import type { Member } from '../member.js';
import type { Profile } from '../section.js';
import { coreProperties, outlineProperties, steelProperties, type Properties } from './properties.js';

/** EI and G·As against a load along one of a profile's two directions. */
export interface PlaneRigidity {
  readonly bendingNmm2: number;
  readonly shearN: number;
}

export interface Rigidity {
  /** EA. */
  readonly axialN: number;
  readonly alongDepth: PlaneRigidity;
  readonly alongWidth: PlaneRigidity;
}

type Material = Pick<Member, 'structure' | 'concrete'>;
type Share = readonly [Moduli, Properties | undefined];

function sharesOf({ outline, steels }: Profile, { structure, concrete }: Material): Share[] {
  if (structure === 'S') return [[STEEL_MODULI, steelProperties(steels)]];
  if (!concrete?.fcNPerMm2) return [];
  const moduli = concreteModuli(concrete.fcNPerMm2);
  if (structure === 'CFT') {
    return [
      [STEEL_MODULI, steelProperties(steels)],
      [moduli, coreProperties(steels)],
    ];
  }
  const whole: Share = [moduli, outline && outlineProperties(outline)];
  // The steel takes the place of concrete that the outline has counted.
  const extra = { young: STEEL_MODULI.young - moduli.young, shear: STEEL_MODULI.shear - moduli.shear };
  return steels.length > 0 ? [whole, [extra, steelProperties(steels)]] : [whole];
}

/** Of the gross, uncracked profile, without bars or slabs. Gives nothing where a size or the concrete is unknown. */
export function rigidityOf(profile: Profile, member: Material): Rigidity | undefined {
  const shares = sharesOf(profile, member);
  const sum = (term: (moduli: Moduli, properties: Properties) => number): number =>
    sumOf(shares.map(([moduli, properties]) => (properties ? term(moduli, properties) : NaN)));
  const plane = (along: 'alongDepth' | 'alongWidth'): PlaneRigidity => ({
    bendingNmm2: sum(({ young }, properties) => young * properties[along].inertiaMm4),
    shearN: sum(({ shear }, properties) => shear * properties[along].shearAreaMm2),
  });
  const axialN = sum(({ young }, { areaMm2 }) => young * areaMm2);
  return axialN > 0 ? { axialN, alongDepth: plane('alongDepth'), alongWidth: plane('alongWidth') } : undefined;
}
