import type {
  AnalysedDirection,
  AnalysisRequest,
  FinishedAnalysis,
  PartAnalysis,
  UnfinishedAnalysis,
} from '../../design/analysed.js';
import { DIRECTIONS } from '../../engine/index.js';

/** An analysis may round the shears that it reports. */
const sameShear = (a: number, b: number): boolean => Math.abs(a - b) <= 0.05 + 0.001 * b;

const isUnderLoadsOf = (request: AnalysisRequest, { storeys }: FinishedAnalysis): boolean =>
  storeys.every((storey) => {
    const asked = request.storeys.find(({ name }) => name === storey.name);
    return asked && DIRECTIONS.every((direction) => sameShear(storey[direction].shearKN, asked.shearKN[direction]));
  });

/** Each figure as the greater of the two senses. */
export function inWorseSense({ negative, ...positive }: AnalysedDirection): AnalysedDirection {
  const isWorse = ([name, value]: [string, number]): boolean => value > (positive[name as keyof typeof positive] ?? -1);
  return { ...positive, ...Object.fromEntries(Object.entries(negative ?? {}).filter(isWorse)) };
}

/** Columns that lean on the braces give them more than Qi, but the β of the law and of a design ends at 1. */
function forClauses(figures: AnalysedDirection): AnalysedDirection {
  const worse = inWorseSense(figures);
  return (worse.braceShare ?? 0) > 1 ? { ...worse, braceShare: 1 } : worse;
}

/** The analysis that answers a request. One that is absent, or was made under other loads, is not passed over. */
export function answerTo(
  request: AnalysisRequest | UnfinishedAnalysis,
  analyses: readonly PartAnalysis[] | undefined,
): PartAnalysis {
  if ('status' in request) return request;
  const name = request.part;
  const answer = analyses?.find((analysis) => analysis.name === name);
  if (!answer) {
    const reason = {
      ja: 'この計算には解析結果が渡されていません。',
      en: 'This calculation was given no analysis of it.',
    };
    return { name, status: analyses ? 'failed' : 'not_analysed', reason };
  }
  if (answer.status !== 'analysed') return answer;
  if (isUnderLoadsOf(request, answer)) {
    const storeys = answer.storeys.map((storey) => ({
      ...storey,
      x: forClauses(storey.x),
      y: forClauses(storey.y),
    }));
    return { ...answer, storeys };
  }
  const reason = {
    ja: '渡された解析結果の階または層せん断力が、この設計のものと異なります。',
    en: "The analysis that was given has other storeys or storey shears than this design's.",
  };
  return { name, status: 'failed', reason };
}
