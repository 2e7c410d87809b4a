import { showNumber, type ClauseResult } from '#calc';
import { heading, note, table, type Block, type Inline } from './blocks.js';
import type { ClauseGroup, Results } from './selection.js';
import { count, labelOf, subjectOf } from './wording.js';

interface Compared {
  readonly title: string;
  /** The declared figure's name among a result's values. Ours has `Analysed` after it. */
  readonly symbol: string;
  readonly show: (value: number, result: ClauseResult, ending: string) => string;
}

const ratio = (value: number): string => value.toFixed(3);

function drift(angle: number, { values }: ClauseResult, ending: string): string {
  const mm = `${showNumber(values[`delta${ending}`] ?? NaN)} mm`;
  return angle > 0 ? `${mm}（1/${Math.floor(1 / angle + 1e-7)}）` : mm;
}

const COMPARED: Readonly<Record<string, Compared>> = {
  'cross-drift': { title: '層間変位（層間変形角）', symbol: 'angle', show: drift },
  'cross-stiffness': { title: '剛性率 Rs', symbol: 'Rs', show: ratio },
  'cross-eccentricity': { title: '偏心率 Re', symbol: 'Re', show: ratio },
  'cross-brace-share': { title: '筋かいの分担率 β', symbol: 'beta', show: ratio },
};

const READING =
  '添付されたモデルを Shinsa が解析し、申告値と比べました。棒は、上の薄いものが申告値、下の濃いものが解析値です。' +
  '警告の許容差は Shinsa 独自のもので、法令の値ではありません。解析の仮定は、計算過程の［frame-model］に示します。';

const COLUMNS = [
  { title: '判定' },
  { title: '対象', share: 3 },
  { title: '申告値', share: 2.4, figures: true },
  { title: '解析値', share: 2.4, figures: true },
  { title: '', share: 3 },
] as const;

function section({ all }: ClauseGroup, { title, symbol, show }: Compared, results: Results): Block[] {
  const shown = all.flatMap(({ id }) => results.get(id) ?? []);
  const figuresOf = ({ values }: ClauseResult): (number | undefined)[] => [values[symbol], values[`${symbol}Analysed`]];
  const longest = Math.max(0, ...shown.flatMap(figuresOf).map((value) => value ?? 0)) || 1;
  const rows = shown.map((result): Inline[] => {
    const [declared, ours] = figuresOf(result);
    return [
      labelOf(result),
      subjectOf(result),
      declared === undefined ? '—' : show(declared, result, ''),
      ours === undefined ? '—' : show(ours, result, 'Analysed'),
      { bars: [(declared ?? 0) / longest, (ours ?? 0) / longest] },
    ];
  });
  const omitted = all.length - shown.length;
  const rest = omitted > 0 ? [note(`ほかの ${count(omitted)}の内訳は、計算過程に示します。`)] : [];
  return [heading(title, 2), ...table(COLUMNS, rows), ...rest];
}

/** The chapter that sets each declared figure beside that of our analysis. Empty where none was compared. */
export function secondOpinion(groups: readonly ClauseGroup[], results: Results): Block[] {
  const sections = groups.flatMap((group) => {
    const compared = COMPARED[group.worst.clause];
    return compared ? section(group, compared, results) : [];
  });
  return sections.length > 0 ? [heading('申告値と解析値の比較'), note(READING), ...sections] : [];
}
