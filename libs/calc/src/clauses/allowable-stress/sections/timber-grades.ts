// 平12建告第1452号, items 1, 2 and 5: sawn timber graded by eye, graded by machine, and ungraded. In N/mm².

export type TimberStrengths = readonly [Fc: number, Ft: number, Fb: number, Fs: number];

const VISUAL_GRADES = ['甲種1級', '甲種2級', '甲種3級', '乙種1級', '乙種2級', '乙種3級'];
const MACHINE_GRADES = ['E50', 'E70', 'E90', 'E110', 'E130', 'E150'];

/** Species, Fs, and then "Fc Ft Fb" for each visual grade. */
const VISUAL: readonly (readonly [string, number, string])[] = [
  ['あかまつ', 2.4, '27 20.4 33.6, 16.8 12.6 20.4, 11.4 9 14.4, 27 16.2 26.4, 16.8 10.2 16.8, 11.4 7.2 11.4'],
  ['べいまつ', 2.4, '27 20.4 34.2, 18 13.8 22.8, 13.8 10.8 17.4, 27 16.2 27, 18 10.8 18, 13.8 8.4 13.8'],
  ['からまつ', 2.1, '23.4 18 29.4, 20.4 15.6 25.8, 18.6 13.8 23.4, 23.4 14.4 23.4, 20.4 12.6 20.4, 18.6 10.8 17.4'],
  [
    'だふりかからまつ',
    2.1,
    '28.8 21.6 36, 25.2 18.6 31.2, 22.2 16.8 27.6, 28.8 17.4 28.8, 25.2 15 25.2, 22.2 13.2 22.2',
  ],
  ['ひば', 2.1, '28.2 21 34.8, 27.6 21 34.8, 23.4 18 29.4, 28.2 16.8 28.2, 27.6 16.8 27.6, 23.4 12.6 20.4'],
  ['ひのき', 2.1, '30.6 22.8 38.4, 27 20.4 34.2, 23.4 17.4 28.8, 30.6 18.6 30.6, 27 16.2 27, 23.4 13.8 23.4'],
  ['べいつが', 2.1, '21 15.6 26.4, 21 15.6 26.4, 17.4 13.2 21.6, 21 12.6 21, 21 12.6 21, 17.4 10.2 17.4'],
  ['えぞまつ とどまつ', 1.8, '27 20.4 34.2, 22.8 17.4 28.2, 13.8 10.8 17.4, 27 16.2 27, 22.8 13.8 22.8, 13.8 5.4 9'],
  ['すぎ', 1.8, '21.6 16.2 27, 20.4 15.6 25.8, 18 13.8 22.2, 21.6 13.2 21.6, 20.4 12.6 20.4, 18 10.8 18'],
];

/** Species, and then "Fc Ft Fb" for each machine grade. Fs is that of the visual table. */
const MACHINE: readonly (readonly [string, string])[] = [
  [
    'あかまつ べいまつ だふりかからまつ べいつが えぞまつ とどまつ',
    '-, 9.6 7.2 12, 16.8 12.6 21, 24.6 18.6 30.6, 31.8 24 39.6, 39 29.4 48.6',
  ],
  ['からまつ ひのき ひば', '11.4 8.4 13.8, 18 13.2 22.2, 24.6 18.6 30.6, 31.2 23.4 38.4, 37.8 28.2 46.8, 44.4 33 55.2'],
  ['すぎ', '19.2 14.4 24, 23.4 17.4 29.4, 28.2 21 34.8, 32.4 24.6 40.8, 37.2 27.6 46.2, 41.4 31.2 51.6'],
];

const UNGRADED: readonly (readonly [string, TimberStrengths])[] = [
  ['あかまつ くろまつ べいまつ', [22.2, 17.7, 28.2, 2.4]],
  ['からまつ ひば ひのき べいひ べいひば', [20.7, 16.2, 26.7, 2.1]],
  ['つが べいつが', [19.2, 14.7, 25.2, 2.1]],
  ['もみ えぞまつ とどまつ べにまつ すぎ べいすぎ すぷるーす', [17.7, 13.5, 22.2, 1.8]],
  ['かし', [27, 24, 38.4, 4.2]],
  ['くり なら ぶな けやき', [21, 18, 29.4, 3]],
];

const hiragana = (name: string): string =>
  name.normalize('NFKC').replace(/[ァ-ヶ]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x60));

/** 甲種構造材一級 is 甲種1級, and 無等級材 is 無等級. */
const shortGrade = (grade: string): string =>
  grade.replace(/構造材|材$/, '').replace(/[一二三]/, (numeral) => String('一二三'.indexOf(numeral) + 1));

export const isMachineGraded = (grade: string): boolean => MACHINE_GRADES.includes(shortGrade(grade));

export function timberStrengths(speciesName: string, gradeName: string): TimberStrengths | undefined {
  const [species, grade] = [hiragana(speciesName), shortGrade(gradeName)];
  const lists = ([names]: readonly [string, ...unknown[]]): boolean => names.split(' ').includes(species);
  if (grade === '無等級') return UNGRADED.find(lists)?.[1];

  const [, Fs, visual] = VISUAL.find(lists) ?? [];
  const cell =
    visual?.split(', ')[VISUAL_GRADES.indexOf(grade)] ??
    MACHINE.find(lists)?.[1].split(', ')[MACHINE_GRADES.indexOf(grade)];
  const [Fc, Ft, Fb] = cell?.split(' ').map(Number) ?? [];
  return Fc && Ft && Fb && Fs ? [Fc, Ft, Fb, Fs] : undefined;
}

/** The greatest of each strength over all grades of a species. Undefined where the notice has no such species. */
export function strongestOf(species: string): number[] | undefined {
  const grades = ['無等級', ...VISUAL_GRADES, ...MACHINE_GRADES].map((grade) => timberStrengths(species, grade));
  return grades[0]?.map((_, index) => Math.max(...grades.map((strengths) => strengths?.[index] ?? 0)));
}
