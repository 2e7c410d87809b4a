import { randomBytes } from 'node:crypto';
import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { Piscina } from 'piscina';
import { entry, found } from '#kernel';
import type { Project } from '#review';
import { packagePath, telemetry, THREAD_ARGUMENTS } from '#runtime';
import { applyChanges, contentOf, isOutage, NotSealed, QueueConnection, settle, Store, storeFiles } from '#store';
import type { Jobs } from '#store';
import { LOCK } from '../calculate/runner.js';
import { Context } from '../context.js';
import { forCalculation, forFindings, forNotice } from './material.js';
import type { Material } from './thread.js';

const MOST_ATTEMPTS = 3;
const THREADS = 2;
/** A thread holds the fonts and the typesetter's memory, so it lives only while documents are asked for. */
const IDLE_MS = 60_000;

type Job = Jobs['render'];

class AlreadyRendered extends Error {}

@Injectable()
export class RenderProcessor implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly threads = new Piscina<Material, Uint8Array>({
    filename: packagePath('dist', 'apps', 'worker', 'src', 'render', 'thread.js'),
    execArgv: THREAD_ARGUMENTS,
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: IDLE_MS,
  });

  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
  ) {}

  onApplicationBootstrap(): void {
    this.threads.on('error', (err: unknown) => {
      this.context.log.error({ err }, 'an idle rendering thread failed');
    });
    this.queue.consume('render', { concurrency: THREADS, ...LOCK }, (job) => this.process(job));
  }

  async onApplicationShutdown(): Promise<void> {
    await this.threads.destroy();
  }

  /** Safe to run twice. Work that is left unsettled comes again from the outbox. */
  private async process(job: Job): Promise<void> {
    const { outbox, renderings } = this.store;
    const { log, tuning } = this.context;
    const about = { requestId: job.requestId, kind: job.kind, subjectId: job.subjectId };
    try {
      const finish = await this.prepare(job);
      // Counted only now: waiting for the seal or the database is no attempt.
      const attempts = await outbox.beginAttempt(job.id);
      if (attempts === undefined) return;
      if (attempts > MOST_ATTEMPTS) throw new Error(`${MOST_ATTEMPTS} attempts never reported`);
      await finish();
      log.info(about, 'document rendered');
    } catch (err) {
      const waiting = err instanceof NotSealed || isOutage(err);
      log[waiting ? 'warn' : 'error']({ err, ...about }, 'a document was not rendered');
      telemetry.emit('jobFailed', 'render');
      await (waiting ? outbox.postpone(job.id, tuning.backoffMs) : renderings.finish(job.id, null));
    }
  }

  /** Reads what the document needs, and gives the work that is left. */
  private async prepare(job: Job): Promise<() => Promise<void>> {
    const { pool, projects, renderings } = this.store;
    const project = found(await projects.load(job.projectId));
    if (job.kind === 'notice') return this.prepareNotice(project, job.subjectId, job.pagesAt);
    const material = await (job.kind === 'calculation' ? forCalculation : forFindings)(pool, project, job.subjectId);
    return async () => renderings.finish(job.id, await this.render(material));
  }

  private async prepareNotice(project: Project, reviewId: string, pagesAt: string): Promise<() => Promise<void>> {
    const { decisionId, noticeNumber } = found(entry(project.reviews, reviewId).decision);
    const code = randomBytes(16).toString('hex');
    const publicUrl = pagesAt + code;
    const material = await forNotice(this.store.pool, project, reviewId, publicUrl);
    return async () => {
      const content = contentOf(await this.render(material));
      const file = { name: `結果通知書_${noticeNumber}.pdf`, sha256: content.sha256, size: content.size };
      const data = { projectId: project.id, decisionId, code, publicUrl, checkpoint: material.seal.checkpoint, file };
      try {
        await this.store.notices.execute(decisionId, {
          actor: { kind: 'machine', name: 'worker' },
          bulk: (sql) => storeFiles(sql, [content]),
          decide: (rendered) => {
            if (rendered) throw new AlreadyRendered();
            return [{ type: 'notice-rendered', data }];
          },
        });
      } catch (error) {
        if (!(error instanceof AlreadyRendered)) throw error;
        await applyChanges(this.store.pool, [settle(decisionId)]);
      }
    };
  }

  private render(material: Material): Promise<Uint8Array> {
    return this.threads.run(material, {
      signal: AbortSignal.timeout(this.context.settings.SHINSA_RUN_TIMEOUT_S * 1000),
    });
  }
}
