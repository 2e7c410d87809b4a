import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ClauseResult } from '#calc';
import { isModelName } from '#intake';
import { addDays, dayInJapan } from '#kernel';
import { packagePath } from '#runtime';
import type { DemoClient } from './client.js';

const REPORT = 'office-rc/構造計算書.pdf';
const RUN_POLLS = 2400;
const REPLY_DAYS = 14;

export interface Calculated {
  readonly projectId: string;
  readonly revisionId: string;
  readonly runId: string;
}

export interface Filed extends Calculated {
  readonly path: string;
}

async function exampleFile(path: string): Promise<File> {
  return new File([await readFile(packagePath('examples', path))], basename(path));
}

/** The steps that the demo's firm takes. */
export class Firm {
  constructor(readonly client: DemoClient) {}

  async begin(name: string, address: string, design: string): Promise<Calculated> {
    const { id } = await this.client.post('/projects', { name, address });
    return this.revise({ projectId: id }, design, '初回');
  }

  async revise({ projectId }: { projectId: string }, design: string, note: string, memo?: string): Promise<Calculated> {
    const form = new FormData();
    form.set('design', await exampleFile(design));
    form.append('files', await exampleFile(REPORT));
    for (const name of await readdir(packagePath('examples', dirname(design)))) {
      if (isModelName(name)) form.append('files', await exampleFile(`${dirname(design)}/${name}`));
    }
    if (memo !== undefined) form.append('files', new File([memo], '変更内容.txt'));
    form.set('note', note);
    const { id: revisionId } = await this.client.post(`/projects/${projectId}/revisions`, form);
    for (let poll = 0; poll < RUN_POLLS; poll++) {
      const { run } = await this.client.get<{ run: { id: string; status: string } }>(`/revisions/${revisionId}`);
      if (run.status === 'completed') return { projectId, revisionId, runId: run.id };
      if (run.status === 'failed') break;
      await sleep(25);
    }
    throw new Error(`The demo's ${design} was not calculated`);
  }

  async file(work: Calculated, kind: string, body: Body): Promise<Filed> {
    const filing = { kind, bodyId: body.id, revisionId: work.revisionId };
    return { ...work, path: `/reviews/${(await this.client.post(`/projects/${work.projectId}/reviews`, filing)).id}` };
  }

  async answer({ path }: Filed, findingId: string, revised: Calculated, text: string): Promise<Filed> {
    const { revisionId } = revised;
    await this.client.post(`/findings/${findingId}/answers`, { text, revisionId });
    await this.client.post(`${path}/resubmission`, { revisionId });
    return { ...revised, path };
  }
}

/** The steps that the demo's bodies take. */
export class Body {
  constructor(
    readonly client: DemoClient,
    readonly id: string,
  ) {}

  async accept(review: Filed): Promise<Filed> {
    await this.client.post(`${review.path}/acceptance`);
    await this.client.post(`${review.path}/assignment`, {
      memberId: (await this.client.get<{ id: string }>('/me')).id,
    });
    return review;
  }

  /** On the results that fail or are alerts, or general where there are none. */
  async draft({ path, runId }: Filed, text: string): Promise<string> {
    const results = await this.client.get<{ items: ClauseResult[] }>(`/runs/${runId}/results`);
    const items = results.items.filter(({ status, alert }) => status === 'fail' || alert);
    return (await this.client.post(`${path}/findings`, { runId, resultIds: items.map(({ id }) => id), text })).id;
  }

  async ask(review: Filed, text: string): Promise<string> {
    const findingId = await this.draft(review, text);
    const replyBy = addDays(dayInJapan(new Date().toISOString()), REPLY_DAYS);
    await this.client.post(`${review.path}/notices`, { request: 'correction', replyBy });
    return findingId;
  }

  async approve(review: Filed): Promise<string> {
    const { unattestedResultIds: resultIds } = await this.client.get<{ unattestedResultIds: string[] }>(review.path);
    await this.client.post(`${review.path}/attestations`, {
      runId: review.runId,
      resultIds,
      note: 'デモ用の確認記録です。',
    });
    return this.decide(review, 'approved', '基準に適合しています。');
  }

  async decide({ path, revisionId, runId }: Filed, outcome: string, reason: string): Promise<string> {
    return (await this.client.post(`${path}/decision`, { outcome, revisionId, runId, reason })).id;
  }
}
