import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { AnalysisRequest, PartAnalysis } from '#calc';
import type { ModelFile } from '#intake';
import { analysisFileName, analysisKey, readAnalysis, type RunAnalysis, type StoredFile } from '#review';
import { errorCode, errorMessage, Routine, telemetry } from '#runtime';
import { earlierAnalysis, streamFile, type Content, type Store } from '#store';
import { ANALYSIS_VERSION, failedAnalysis, fileFor, isRequest } from '#suite';
import type { AnalysisFailure, AnalysisProgress, Plan } from '#suite';
import { Threads, TimedOut } from '../calculate/threads.js';
import type { Context } from '../context.js';
import type analyseStoredModel from './thread.js';
import { pack, type Packed } from './thread.js';

export interface Terms {
  /** The firm whose earlier answers may be taken. A replay names none. */
  readonly firmId?: string;
  /** Earlier attempts died unreported, perhaps of the analysis, so this one goes without it. */
  readonly lastAttempt?: boolean;
  /** Is given null when an analysis has ended. */
  readonly onProgress?: (progress: AnalysisProgress | null) => Promise<void>;
}

interface Models {
  readonly files: readonly ModelFile[];
  readonly recorded: readonly StoredFile[];
}

interface Found {
  readonly analysis: PartAnalysis;
  readonly file: Omit<StoredFile, 'name'>;
  /** Absent where the file is stored already. */
  readonly content?: Content;
  readonly failure?: AnalysisFailure;
}

export interface Answer extends Pick<Found, 'analysis' | 'content'> {
  readonly record: RunAnalysis;
}

function fresh({ analysis, bytes, sha256 }: Packed): Found {
  const file = { sha256, size: bytes.length };
  return { analysis, file, content: { ...file, open: () => [bytes] } };
}

function failureOf(error: unknown): AnalysisFailure {
  if (error instanceof TimedOut) return 'timed-out';
  const isMemory = errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' || /allocation failed/i.test(errorMessage(error));
  return isMemory ? 'out-of-memory' : 'crashed';
}

/** The analysis stage. What goes wrong in its thread becomes the part's answer. What goes wrong in the store is thrown. */
export class Analyst {
  private readonly threads: Threads;

  constructor(
    private readonly context: Context,
    private readonly store: Store,
    count: number,
  ) {
    const { settings, tuning, log } = context;
    this.threads = new Threads(tuning.analysisThreadFile, { count }, settings.SHINSA_ANALYSIS_HEAP_MB, log);
  }

  /** The parts share one time limit, so that many of them hold a thread no longer than one. */
  async answer(parts: Plan['parts'], { files, recorded }: Models, terms: Terms): Promise<Answer[]> {
    const until = performance.now() + this.context.settings.SHINSA_ANALYSIS_TIMEOUT_S * 1000;
    const answers: Answer[] = [];
    const add = ({ analysis, file, content, failure }: Found, model: string | null, key: string | null): void => {
      const facts = { part: analysis.name, status: analysis.status, failure: failure ?? null, model, key };
      const record = { ...facts, version: ANALYSIS_VERSION, file: { ...file, name: analysisFileName(answers.length) } };
      answers.push({ analysis, content, record });
    };
    for (const part of parts) {
      if (!isRequest(part)) {
        add(fresh(pack(part)), null, null);
        continue;
      }
      const key = analysisKey(ANALYSIS_VERSION, fileFor(part, recorded).sha256, part);
      const found = (await this.earlier(key, terms)) ?? (await this.analyse(fileFor(part, files), part, until, terms));
      add(found, part.model, key);
    }
    return answers;
  }

  close(): Promise<void> {
    return this.threads.close();
  }

  private async earlier(key: string, { firmId }: Terms): Promise<Found | undefined> {
    const record = firmId === undefined ? undefined : await earlierAnalysis(this.store, firmId, key);
    if (!record) return undefined;
    const { analysis } = await readAnalysis(streamFile(this.store.pool, record.file.sha256));
    this.context.log.info({ key }, 'analysis reused');
    return { analysis, file: record.file };
  }

  private async analyse(file: ModelFile, request: AnalysisRequest, until: number, terms: Terms): Promise<Found> {
    const { part } = request;
    const limitMs = until - performance.now();
    if (terms.lastAttempt) return this.failed(part, 'interrupted');
    if (limitMs <= 0) return this.failed(part, 'timed-out');
    const { port1: heard, port2: port } = new MessageChannel();
    const reporting = this.report(heard, terms);
    try {
      return fresh(
        await this.threads.run<typeof analyseStoredModel>('default', { file, request, port }, limitMs, [port]),
      );
    } catch (err) {
      // A worker that is stopping ends its threads. Another worker does the run.
      if (this.threads.closed) throw err;
      return this.failed(part, failureOf(err), err);
    } finally {
      heard.close();
      await reporting.stop();
      await terms.onProgress?.(null);
    }
  }

  private report(port: MessagePort, { onProgress }: Terms): Routine {
    let unreported: AnalysisProgress | undefined;
    port.on('message', (progress: AnalysisProgress) => (unreported = progress));
    return new Routine(
      this.context.tuning.progressMs,
      async () => {
        const progress = unreported;
        unreported = undefined;
        if (progress) await onProgress?.(progress);
      },
      (err) => {
        this.context.log.debug({ err }, 'the progress of an analysis could not be saved');
      },
    );
  }

  private failed(part: string, failure: AnalysisFailure, err?: unknown): Found {
    this.context.log.error({ err, failure }, 'an analysis gave no answer');
    telemetry.emit('analysisFailed', failure);
    return { ...fresh(pack(failedAnalysis(part, failure))), failure };
  }
}
