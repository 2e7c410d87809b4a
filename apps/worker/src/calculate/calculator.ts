import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Piscina } from 'piscina';
import { fetchModels } from '#intake';
import type { Revision } from '#review';
import { THREAD_ARGUMENTS, THREAD_NICENESS } from '#runtime';
import { readWholeFile, Store } from '#store';
import { Context } from '../context.js';
import type { Calculated, Task } from './thread.js';

const HEAP_MEGABYTES = 3072;

export class TimedOut extends Error {
  override readonly name = 'TimedOut';
}

/** Calculates in threads, so that a run that hangs or exhausts its heap takes nothing else with it. */
@Injectable()
export class Calculator implements OnApplicationShutdown {
  private readonly threads: Piscina<Task, Calculated>;

  constructor(
    private readonly context: Context,
    private readonly store: Store,
  ) {
    const count = context.settings.SHINSA_WORKER_THREADS;
    this.threads = new Piscina({
      filename: context.tuning.threadFile,
      execArgv: THREAD_ARGUMENTS,
      niceIncrement: THREAD_NICENESS,
      minThreads: count,
      maxThreads: count,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    this.threads.on('error', (err: unknown) => {
      context.log.error({ err }, 'an idle calculating thread failed');
    });
  }

  /** Runs and replays both come this way, so that they read the same inputs. */
  async calculate(revision: Revision, codeDate?: string): Promise<Calculated> {
    const design = await readWholeFile(this.store.pool, revision.designSha256);
    const models = await fetchModels(revision.files, ({ sha256 }) => readWholeFile(this.store.pool, sha256));
    const seconds = this.context.settings.SHINSA_RUN_TIMEOUT_S;
    // `AbortSignal.timeout` would keep a timer for every run until its time was up.
    const deadline = new AbortController();
    const { signal } = deadline;
    const timer = setTimeout(() => {
      deadline.abort();
    }, seconds * 1000);
    try {
      return await this.threads.run({ design, models, codeDate }, { signal });
    } catch (error) {
      throw signal.aborted ? new TimedOut(`The calculation took more than ${seconds} s`) : error;
    } finally {
      clearTimeout(timer);
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await this.threads.destroy();
  }
}
