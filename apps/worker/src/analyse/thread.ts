import type { MessagePort } from 'node:worker_threads';
import type { AnalysisRequest, PartAnalysis } from '#calc';
import type { ModelFile } from '#intake';
import { sha256 } from '#ledger';
import { analysisBytes, withoutMembers } from '#review';
import { shareable } from '#runtime';
import { analyseModel } from '#suite';

export interface Task {
  readonly file: ModelFile;
  readonly request: AnalysisRequest;
  /** Is sent each `AnalysisProgress`. */
  readonly port: MessagePort;
}

export interface Packed {
  /** Without its members, which only the file holds. */
  readonly analysis: PartAnalysis;
  readonly bytes: Uint8Array;
  readonly sha256: string;
}

export function pack(analysis: PartAnalysis): Packed {
  const bytes = shareable(analysisBytes(analysis));
  return { analysis: withoutMembers(analysis), bytes, sha256: sha256(bytes) };
}

/** All of an analysis that takes the processor, from the stored model to the bytes to store. */
export default function analyseStoredModel({ file, request, port }: Task): Packed {
  return pack(
    analyseModel(file, request, (progress) => {
      port.postMessage({ part: request.part, ...progress });
    }),
  );
}
