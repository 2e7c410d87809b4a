import { showNumber, type Text } from '#calc';
import { showAngle } from '../language/values.js';
import { CLAUSES_OF } from './clauses.js';
import type { Penalty } from './working.js';

/** A figure that is drawn over the height. */
export interface Measure {
  readonly title: Text;
  readonly axis: Text;
  readonly clauses: readonly string[];
  readonly symbol: string;
  /** It is drawn as a multiple of this figure, so that its limit is one line. */
  readonly per?: string;
  /** The end at which the storey that governs lies. */
  readonly worst: 'highest' | 'lowest';
  readonly show: (value: number) => string;
  /** Further values for the table. */
  readonly beside?: readonly string[];
  /** The clause that holds the declared figure against our analysis, which is then drawn beside it. */
  readonly comparedBy?: (typeof CLAUSES_OF.secondOpinion)[number];
  /** The symbols of the inputs through which a figure of ours can enter it. */
  readonly analysedAs?: readonly string[];
  /** Route 3 sets the figure no limit, but raises Qun by it. */
  readonly penalty?: Penalty;
  /** It is what a strength is held against. It neither passes nor fails itself. */
  readonly isDemand?: true;
  /** Its limit goes by a symbol of its own. */
  readonly namesLimit?: true;
  /** It is left out where no storey has it. */
  readonly optional?: true;
}

type Look = Pick<Measure, 'axis' | 'worst' | 'show'>;

const plain = (text: string): Text => ({ ja: text, en: text });

// Each rounds towards failing, so that a figure past its limit never shows as the limit.
const atLeast = (axis: Text): Look => ({
  axis,
  worst: 'lowest',
  show: (value) => (Math.floor(value * 1000 + 1e-7) / 1000).toFixed(3),
});
const atMost = (axis: Text): Look => ({
  axis,
  worst: 'highest',
  show: (value) => (Math.ceil(value * 1000 - 1e-7) / 1000 + 0).toFixed(3),
});

const shear = (symbol: string): Look & { symbol: string } => ({
  symbol,
  axis: plain(`${symbol} (kN)`),
  worst: 'highest',
  show: showNumber,
});

const DRIFT = {
  symbol: 'angle',
  axis: { ja: '層間変形角 (rad)', en: 'Drift angle (rad)' },
  worst: 'highest',
  show: showAngle,
} as const;

const margin = (symbol: string, per: string): Look & Pick<Measure, 'symbol' | 'per' | 'beside'> => ({
  ...atLeast(plain(`${symbol} / ${per}`)),
  symbol,
  per,
  beside: [symbol, per],
});

export const ECCENTRICITY: Measure = {
  title: { ja: '偏心率 Re', en: 'Eccentricity ratio Re' },
  clauses: [...CLAUSES_OF.eccentricity, ...CLAUSES_OF.ultimate],
  symbol: 'Re',
  ...atMost(plain('Re')),
  comparedBy: 'cross-eccentricity',
  analysedAs: ['Re'],
  beside: ['Fe'],
  penalty: { factor: 'Fe', between: [0, 1] },
};

export const MEASURES: readonly Measure[] = [
  {
    title: { ja: '地震層せん断力', en: 'Seismic storey shear' },
    clauses: CLAUSES_OF.seismicShear,
    ...shear('Qi'),
    beside: ['Ci', 'Cri', 'k'],
  },
  {
    title: { ja: '層間変形角', en: 'Storey drift' },
    clauses: CLAUSES_OF.drift,
    comparedBy: 'cross-drift',
    analysedAs: ['delta'],
    ...DRIFT,
  },
  {
    title: { ja: '剛性率 Rs', en: 'Stiffness ratio Rs' },
    clauses: [...CLAUSES_OF.stiffness, ...CLAUSES_OF.ultimate],
    symbol: 'Rs',
    ...atLeast(plain('Rs')),
    comparedBy: 'cross-stiffness',
    analysedAs: ['delta'],
    beside: ['Fs'],
    penalty: { factor: 'Fs', between: [1, 0] },
  },
  ECCENTRICITY,
  {
    title: { ja: '保有水平耐力 Qu / Qun', en: 'Ultimate strength Qu / Qun' },
    clauses: CLAUSES_OF.ultimate,
    ...margin('Qu', 'Qun'),
  },
  {
    title: { ja: '壁量・柱量', en: 'Wall quantity' },
    clauses: CLAUSES_OF.walls,
    ...margin('capacity', 'demand'),
    analysedAs: ['Aw', 'Ac', 'Fc'],
    axis: { ja: '耐力 / 必要値', en: 'Capacity / demand' },
  },
  {
    title: { ja: '損傷限界時の層せん断力', en: 'Storey shear at the damage limit' },
    clauses: CLAUSES_OF.damageStrength,
    ...shear('Qdi'),
    isDemand: true,
  },
  {
    title: { ja: '損傷限界耐力 Qd / Qdi', en: 'Strength at the damage limit Qd / Qdi' },
    clauses: CLAUSES_OF.damageStrength,
    ...margin('Qd', 'Qdi'),
  },
  {
    title: { ja: '損傷限界時の層間変形角', en: 'Drift at the damage limit' },
    clauses: CLAUSES_OF.damageDrift,
    ...DRIFT,
  },
  {
    title: { ja: '安全限界時の層せん断力', en: 'Storey shear at the safety limit' },
    clauses: CLAUSES_OF.safetyStrength,
    ...shear('Qsi'),
    isDemand: true,
  },
  {
    title: { ja: '安全限界時の保有水平耐力 Qu / Qsi', en: 'Strength at the safety limit Qu / Qsi' },
    clauses: CLAUSES_OF.safetyStrength,
    ...margin('Qu', 'Qsi'),
  },
  {
    title: { ja: '安全限界時の層間変形角', en: 'Drift at the safety limit' },
    clauses: CLAUSES_OF.safetyDrift,
    ...DRIFT,
  },
  {
    title: { ja: '構造耐震指標 Is と Iso', en: 'Seismic index Is against Iso' },
    clauses: CLAUSES_OF.seismicIndex,
    symbol: 'Is',
    ...atLeast(plain('Is')),
    beside: ['Iso'],
    namesLimit: true,
  },
  {
    title: { ja: '風圧力による層せん断力', en: 'Storey shear from wind' },
    clauses: CLAUSES_OF.windShear,
    ...shear('Qw'),
    optional: true,
  },
];
