import { square } from '#maths';
import type { Field } from '../../design/field.js';
import type { Storey } from '../../design/storey.js';
import type { Direction, Sheet, StoreyDirectionScope } from '../../engine/index.js';

/** A storey or an isolation layer, seen in one direction. */
interface Plan {
  readonly direction: Direction;
  readonly declared: Field<number>;
  readonly elements: Field<NonNullable<Storey['elements']>>;
  readonly massCentre: Field<NonNullable<Storey['massCentreM']>>;
}

/** Below this, in metres, the elastic radius is rounding noise: nothing resists torsion. */
const LEAST_RADIUS = 1e-6;

interface Axis {
  readonly stiffness: number;
  /** Where the stiffness is centred, across its own direction. */
  readonly centre: number;
  readonly torsion: number;
}

function axis(stiffnesses: readonly number[], positions: readonly number[]): Axis {
  const moment = (arm: (position: number) => number): number =>
    stiffnesses.reduce((sum, k, index) => sum + k * arm(positions[index] ?? NaN), 0);
  const stiffness = moment(() => 1);
  const centre = moment((position) => position) / stiffness;
  return { stiffness, centre, torsion: moment((position) => square(position - centre)) };
}

function fromElements(sheet: Sheet, plan: Plan, symbol: string): number {
  const { direction, massCentre } = plan;
  const elements = plan.elements.items();
  const column = (key: 'xM' | 'yM' | 'kxKNPerMm' | 'kyKNPerMm'): number[] =>
    sheet.column(elements.map((element) => element.at(key)));
  const axes = { x: axis(column('kxKNPerMm'), column('yM')), y: axis(column('kyKNPerMm'), column('xM')) };
  const { stiffness, centre } = axes[direction];

  sheet.read('g', massCentre.at(direction === 'x' ? 'y' : 'x'));
  sheet.enter(
    'K',
    stiffness,
    { ja: '計算方向の水平剛性の合計 Σk', en: 'lateral stiffness in this direction, Σk' },
    'kN/mm',
  );
  sheet.enter(
    'l',
    centre,
    { ja: '直交方向の剛心位置 Σ(k·位置) / Σk', en: 'centre of rigidity across this direction, Σ(k·position) / Σk' },
    'm',
  );
  const torsion = {
    ja: '剛心まわりのねじり剛性 Σ(kx·Δy²) + Σ(ky·Δx²)',
    en: 'torsional stiffness about that centre, Σ(kx·Δy²) + Σ(ky·Δx²)',
  };
  sheet.enter('KR', axes.x.torsion + axes.y.torsion, torsion, 'kN·m²/mm');
  sheet.let('e', 'abs(g - l)', 'm');
  const radius = sheet.let('re', 'sqrt(KR / K)', 'm');
  if (radius < LEAST_RADIUS || axes.x.stiffness === 0 || axes.y.stiffness === 0) {
    sheet.refuse({
      ja: 'elements に水平剛性またはねじり剛性がないため、偏心率を求められません。',
      en: 'The elements have no lateral or no torsional stiffness, so they give no eccentricity ratio.',
    });
  }
  return sheet.let(symbol, 'e / re');
}

/** Puts Re on the sheet: as declared, from the elements, or the larger of the two where the design gives both. */
export function workOutReOf(sheet: Sheet, plan: Plan): number {
  const { declared } = plan;
  if (!sheet.given(plan.elements)) return sheet.read('Re', declared);
  if (declared.value === undefined) return fromElements(sheet, plan, 'Re');
  sheet.read('ReDeclared', declared);
  fromElements(sheet, plan, 'ReElements');
  return sheet.let('Re', 'max(ReDeclared, ReElements)');
}

export function workOutRe(sheet: Sheet, { storey, field, direction }: StoreyDirectionScope): number {
  const [elements, massCentre] = [storey.field.at('elements'), storey.field.at('massCentreM')];
  return workOutReOf(sheet, { direction, declared: field.at('eccentricityRatio'), elements, massCentre });
}
