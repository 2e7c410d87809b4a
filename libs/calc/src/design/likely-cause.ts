import type { Text } from '../text.js';

const typedIn = (wrong: string, right: string): Text => ({
  ja: `${wrong} で入力していませんか。単位は ${right} です。`,
  en: `Was it typed in ${wrong}? The unit is ${right}.`,
});

/** Units stand at the end of field names, so a new field gets its hint from its name. The first match wins. */
const TOO_LARGE: readonly (readonly [RegExp, Text])[] = [
  [/NPerMm2$/, typedIn('kgf/cm²', 'N/mm²')],
  [/NPerM2Cm$/, typedIn('N/m³', 'N/m²/cm')],
  [/KNPerM3$/, typedIn('kg/m³', 'kN/m³')],
  [/MPerS$/, typedIn('cm/s', 'm/s')],
  [/KNm$/, typedIn('N·m', 'kN·m')],
  [/KN$/, typedIn('N', 'kN')],
  [/AreaM2$/, typedIn('mm²', 'm²')],
  [/Cm$/, typedIn('mm', 'cm')],
  [/(?<!Per)M(\.[xy])?$/, typedIn('mm', 'm')],
  [
    /(Ratio|Share|\.ds|\.c0|\.z|\.rt)$/,
    { ja: '百分率ではなく小数で入力してください。', en: 'Give a fraction, not a percentage.' },
  ],
];

const TOO_SMALL: readonly (readonly [RegExp, Text])[] = [
  [
    /(d|centreD)riftMm$/,
    {
      ja: '層間変形角や m ではなく、層間変位を mm で入力してください。',
      en: 'Give the displacement in mm, not in m or as an angle.',
    },
  ],
];

/** Why a value is probably outside its range, or empty text. */
export function likelyCause(path: string, value: number, side: 'large' | 'small'): Text {
  if (value < 0 && side === 'small' && !/(CentreM\.[xy]|\.[xy]M)$/.test(path)) {
    return { ja: '符号を付けず、大きさを入力してください。', en: 'Give the magnitude, without a sign.' };
  }
  const hints = side === 'large' || value < 0 ? TOO_LARGE : TOO_SMALL;
  return hints.find(([name]) => name.test(path))?.[1] ?? { ja: '', en: '' };
}
