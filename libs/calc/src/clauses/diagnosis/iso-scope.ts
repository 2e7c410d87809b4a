import type { Diagnosis } from '../../design/diagnosis.js';
import { clause, holds, onRoutes, parts } from '../../engine/index.js';
import type { Text } from '../../text.js';
import { workOutPeriod } from '../seismic/n1793-2.js';
import { heading, isDiagnosed } from './manual.js';
import { isOutsideKanto } from './zone.js';

const SCOPE: Text = {
  ja:
    'この判定は関東地方の手引によるもので、法令に基づくものではなく、新築の適法性は判定しません。既存の中低層の短周期建築であること、用途係数 U0 と崖・傾斜地の有無が実況に合うこと、' +
    'Is が耐震診断基準の指標（Z で除していない値。平18国交告第184号の Is は Z で除した値）であることを確認してください。',
  en:
    'This follows a regional manual for Kanto, which is not law. It approves no new building. Confirm that this one already stands and is low or medium rise with a ' +
    'short period; that U0, and any cliff or slope, are as declared; and that Is is the index of the diagnosis ' +
    'standard, not divided by Z as that of notice 184 is.',
};

const LONG_PERIOD: Text = {
  ja: '略算式の固有周期が、手引のいう短周期（約 1 秒以下）を超えています。',
  en: "The period by formula is beyond the manual's short periods of up to about 1 s.",
};

const ELSEWHERE: Text = {
  ja: '敷地は関東地方の外にあります。手引を適用してよいか判断してください。表1 の Z は、法令の Z より大きい場合にだけ用いています。',
  en: 'The site is outside Kanto. Judge whether the manual applies. The Z of table 1 is used only where it is above the statutory Z.',
};

const undiagnosed = (names: readonly (string | undefined)[]): Text => ({
  ja: `Is の入力がないため判定していない階: ${names.join('、')}。診断の対象外としてよいか確認してください。`,
  en: `Not checked, since they state no Is: ${names.join(', ')}. Confirm that they may be left out.`,
});

/** What a person confirms where the design gives each of these fields. */
const QUESTIONS: readonly (readonly [keyof Diagnosis, Text])[] = [
  [
    'kantoZone',
    {
      ja: '図1 は失われているため、Zone A・B と活断層（10 km 程度以内）の有無は申告値です。学校校舎では Z = 1 が求められる場合があります。',
      en: 'Figure 1 is lost, so the zone and any active fault within about 10 km are as declared. A school may need Z = 1.',
    },
  ],
  [
    'vsMPerS',
    {
      ja: '図2 と表6b は失われているため、深層地盤のゾーンと T1・T2 は申告値です。手引の原本または地盤の応答解析で確認してください。',
      en: 'Figure 2 and table 6b are lost, so the deep zone, T1 and T2 are as declared. Confirm them in the manual itself or by a soil analysis.',
    },
  ],
  [
    'saitamaIntensity',
    {
      ja: '表5 は埼玉県の県有施設のためのものです。該当することと、想定震度を確認してください。',
      en: "Table 5 is for Saitama Prefecture's own facilities. Confirm that this is one, and its intensity.",
    },
  ],
];

export const scopeOfManual = clause({
  id: 'iso-scope',
  ...heading('(1)〜(6)', '手引の適用範囲', 'Scope of the manual'),
  kind: 'manual',
  each: parts,
  applies: [onRoutes('diagnosis')],
  values: ['T'],
  work(sheet, part) {
    sheet.need(part.field);
    sheet.judge(SCOPE);
    if (holds(workOutPeriod(sheet, part), '>', 1)) sheet.judge(LONG_PERIOD);
    if (isOutsideKanto(sheet, part)) sheet.judge(ELSEWHERE);
    const left = part.storeys.filter((storey) => !isDiagnosed(storey));
    if (left.length > 0) sheet.judge(undiagnosed(left.map(({ subject }) => subject.storey)));
    for (const [key, question] of QUESTIONS) if (sheet.given(part.field.at('diagnosis').at(key))) sheet.judge(question);
  },
});
