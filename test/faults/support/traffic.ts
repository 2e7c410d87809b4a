import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { client } from '../../support/client.js';
import { eventually } from '../../support/services.js';
import { altered, verdict } from '../../support/work.js';

const PAUSE_MS = 200;

/** Clients that behave as docs/api.md asks, and write each acknowledged command in the site's book. */
export class Traffic {
  /** The Idempotency-Key, and `503` or `no answer`, of each request that had to be sent again. */
  setbacks = [];
  decisions = 0;
  #site;
  #loops = [];
  #stopping = false;
  #abandoned = false;
  #failure;
  #turn = 0;

  constructor(site) {
    this.#site = site;
  }

  /** Each attempt goes to the next API. Any refusal but 503 fails the test. */
  async #send(who, method, path, body?, key?) {
    while (!this.#abandoned) {
      const { apis } = this.#site;
      const answer = await client(apis[this.#turn++ % apis.length].origin, who.headers)
        .send(method, path, body, key && { 'idempotency-key': key })
        .catch((error) => {
          if (error.name !== 'TypeError' || !error.cause) throw error;
        });
      if (answer && answer.status < 400) return answer.body;
      if (answer && (answer.status !== 503 || !answer.headers.has('retry-after')))
        throw new Error(`${method} ${path}: ${JSON.stringify(answer.body)}`);
      this.setbacks.push({ key, why: answer ? '503' : 'no answer' });
      await sleep(PAUSE_MS);
    }
    throw new Error('The test is over');
  }

  async #command(who, path, body, type, projectId?) {
    const key = randomUUID();
    const answer = await this.#send(who, 'POST', path, body, key);
    this.#site.book.push({ type, projectId: projectId ?? answer.id, answer, key });
    return answer;
  }

  async newProject(designer = this.#site.designer) {
    return (await this.#command(designer, '/projects', { name: '試験ビル' }, 'project-created')).id;
  }

  submit(projectId, designer = this.#site.designer) {
    const name = randomUUID();
    const body = altered((design) => (design.name = name), ['files', name, 'memo.txt']);
    return this.#command(designer, `/projects/${projectId}/revisions`, body, 'revision-recorded', projectId);
  }

  async #review(outcome) {
    const { designer, reviewer } = this.#site;
    const projectId = await this.newProject();
    const { id: revisionId } = await this.submit(projectId);
    let run;
    do {
      await sleep(PAUSE_MS);
      ({ run } = await this.#send(designer, 'GET', `/revisions/${revisionId}`));
    } while (['queued', 'running'].includes(run.status));
    const filing = { kind: 'confirmation', bodyId: reviewer.organisationId, revisionId };
    const { id } = await this.#command(designer, `/projects/${projectId}/reviews`, filing, 'review-filed', projectId);
    const step = (path, body, type) => this.#command(reviewer, `/reviews/${id}/${path}`, body, type, projectId);
    await step('acceptance', {}, 'review-accepted');
    const { items } = await this.#send(reviewer, 'GET', `/runs/${run.id}/results?status=manual&limit=200`);
    const attestation = { runId: run.id, resultIds: items.map((result) => result.id), note: '図書で確認' };
    await step('attestations', attestation, 'results-attested');
    await step('decision', verdict(outcome, { revisionId, runId: run.id }), `review-${outcome}`);
    this.decisions++;
  }

  /** Two clients take reviews to decisions. A third, of another firm, submits without waiting for any result. */
  start() {
    const { otherDesigner } = this.#site;
    let own;
    const rounds = [
      () => this.#review('approved'),
      () => this.#review('rejected'),
      async () => this.submit((own ??= await this.newProject(otherDesigner)), otherDesigner),
    ];
    this.#loops = rounds.map(async (round) => {
      try {
        for (; !this.#stopping; await sleep(2 * PAUSE_MS)) await round();
      } catch (error) {
        this.#failure ??= error;
      }
    });
  }

  until(look) {
    const seen = () => (this.#failure ? Promise.reject(this.#failure) : look());
    return eventually(seen, String(look), 90_000);
  }

  decidesMore() {
    const enough = this.decisions + 2;
    return this.until(() => this.decisions >= enough);
  }

  /** Each client ends its round, so every command that was sent has been acknowledged. */
  async finish() {
    this.#stopping = true;
    await Promise.all(this.#loops);
    if (this.#failure) throw this.#failure;
  }

  abandon() {
    this.#abandoned = true;
  }
}
