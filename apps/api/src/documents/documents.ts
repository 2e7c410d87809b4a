import { isIPv6 } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { v5 as idFor } from 'uuid';
import { found } from '#kernel';
import { VERSION } from '#runtime';
import { Store, type Jobs, type RenderedNotice } from '#store';
import type { Call } from '../access/call.js';
import { Context } from '../context.js';
import { HttpProblem } from '../http/problem.js';

/** Printed on notices, so it can never move. */
export const PUBLIC_PAGE = 'n/:code';

const POLL_MS = 100;

function notReady(): HttpProblem {
  const text = {
    ja: '文書を作成しています。少し待ってからやり直してください。',
    en: 'The document is being made. Try again shortly.',
  };
  return new HttpProblem(503, 'not-rendered', text, { 'retry-after': '5' });
}

function failed(): HttpProblem {
  return new HttpProblem(500, 'rendering-failed', {
    ja: '文書を作成できませんでした。ワーカーのログを管理者に確認してもらってください。',
    en: "The document could not be made. Ask your administrator to look at the worker's log.",
  });
}

/** Asks the worker for a document, and waits for it. */
@Injectable()
export class Documents {
  constructor(
    private readonly context: Context,
    private readonly store: Store,
  ) {}

  /** `state` changes whenever the report's content does. */
  report(call: Call, kind: 'calculation' | 'findings', state: string): Promise<Buffer> {
    const id = idFor([VERSION, kind, state].join('/'), call.id);
    const job = { id, kind, projectId: call.sight.project.id, subjectId: call.id, requestId: call.request.id };
    return this.obtain(job, async () => (await this.store.renderings.outcome(id))?.pdf);
  }

  notice(call: Call): Promise<RenderedNotice> {
    const { id, sight } = call;
    const subjectId = found(sight.reviewOfDecision(id)).id;
    const pagesAt = `${this.origin(call)}/${PUBLIC_PAGE.replace(':code', '')}`;
    const job = { id, projectId: sight.project.id, subjectId, pagesAt, requestId: call.request.id };
    return this.obtain({ ...job, kind: 'notice' }, async () => {
      const notice = await this.store.notices.load(id);
      return notice ?? ((await this.store.renderings.outcome(id)) ? null : undefined);
    });
  }

  /** Never the Host header: the first reader could have a notice point to an address of their own. */
  private origin({ request: { socket } }: Call): string {
    const host = (socket.localAddress ?? 'localhost').replace(/^::ffff:/, '');
    const local = `http://${isIPv6(host) ? `[${host}]` : host}:${socket.localPort ?? this.context.settings.PORT}`;
    return this.context.settings.SHINSA_PUBLIC_URL ?? local;
  }

  /** `look` gives undefined while there is no outcome, and null for a failure. */
  private async obtain<Made>(job: Jobs['render'], look: () => Promise<Made | null | undefined>): Promise<Made> {
    const deadline = Date.now() + this.context.settings.SHINSA_DOCUMENT_WAIT_S * 1000;
    let made = await look();
    if (made === undefined) await this.store.renderings.request(job);
    while (made === undefined) {
      if (Date.now() >= deadline) throw notReady();
      await sleep(POLL_MS);
      made = await look();
    }
    if (made === null) throw failed();
    return made;
  }
}
