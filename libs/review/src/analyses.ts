import type { AnalysedMember, AnalysisRequest, PartAnalysis } from '#calc';
import { canonicalJson, CanonicalWriter, linesOf, sha256 } from '#ledger';
import type { RunAnalysis } from './events/index.js';
import type { Run } from './state.js';

// An analysis is kept as a file of lines in RFC 8785 form: first the part without its members, and then each member.
// So a page of a large one can be read without parsing the rest.

export type Pieces = Parameters<typeof linesOf>[0];

const NEWLINE = 0x0a;
const LONGEST_LINE = 64 * 1024 * 1024;

/** Two analyses with one key have one answer. The name of the model's file has no part in it. */
export const analysisKey = (version: string, modelSha256: string, { model, ...request }: AnalysisRequest): string =>
  sha256(canonicalJson({ format: 'shinsa-analysis-key/1', version, modelSha256, request }));

export const analysisFileName = (index: number): string => `analysis-${index + 1}.jsonl`;

export const analysesOf = (run: Run): readonly RunAnalysis[] =>
  (run.status === 'completed' ? run.summary.analyses : undefined) ?? [];

export function withoutMembers(analysis: PartAnalysis): PartAnalysis {
  if (analysis.status !== 'analysed') return analysis;
  const { members, ...rest } = analysis;
  return rest;
}

export function analysisBytes(analysis: PartAnalysis): Uint8Array {
  const writer = new CanonicalWriter();
  const members = (analysis.status === 'analysed' ? analysis.members : undefined) ?? [];
  for (const line of [withoutMembers(analysis), ...members]) {
    writer.value(line);
    writer.byte(NEWLINE);
  }
  return writer.bytes;
}

export const analysisLines = (pieces: Pieces): AsyncGenerator<Buffer, void> => linesOf(pieces, LONGEST_LINE);

/** The part, and its members from `start` up to `end`. It reads to the last byte, where a stored file's hash is checked. */
export async function readAnalysis(
  pieces: Pieces,
  [start, end]: readonly [number, number] = [0, 0],
): Promise<{ analysis: PartAnalysis; members: AnalysedMember[]; memberCount: number }> {
  const wanted: Buffer[] = [];
  let position = -1;
  for await (const line of analysisLines(pieces)) {
    if (position < 0 || (position >= start && position < end)) wanted.push(line);
    position++;
  }
  const [analysis, ...members] = wanted.map((line): unknown => JSON.parse(line.toString()));
  if (!analysis) throw new Error('The file of an analysis is empty');
  return { analysis: analysis as PartAnalysis, members: members as AnalysedMember[], memberCount: position };
}
