import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { addDays, dayInJapan } from '#kernel';
import { eventually } from './services.js';

export const REPORT = '構造計算書.pdf';

export const exampleBytes = (name) => readFileSync(`examples/office-rc/${name}`);

/** The passing example, without its evidence, so that it can be sent as JSON. It comes out incomplete. */
export function bareDesign(changes = {}) {
  const { evidence, ...design } = parse(exampleBytes('revision-2.yaml').toString());
  return { ...design, ...changes };
}

/** `parts` are `[field, content, fileName?]`. */
export function form(...parts) {
  const data = new FormData();
  for (const [field, content, name] of parts) {
    if (name === undefined) data.append(field, content);
    else data.append(field, new Blob([content]), name);
  }
  return data;
}

const example = (name, ...more) =>
  form(['design', exampleBytes(name), name], ['files', exampleBytes(REPORT), REPORT], ...more);
export const failing = (...more) => example('revision-1.yaml', ...more);
export const passing = (...more) => example('revision-2.yaml', ...more);

const modelledBytes = (kind, name) => readFileSync(`examples/office-steel-${kind}/${name}`);

/** `kind` is `model` for the honest building, or `forged`. */
export const modelledDesign = (kind) => parse(modelledBytes(kind, 'design.yaml').toString());
export const modelOf = (kind) => modelledBytes(kind, 'model.stb');

export const modelled = (design, model) =>
  form(
    ['design', JSON.stringify(design), 'design.json'],
    ['files', exampleBytes(REPORT), REPORT],
    ['files', model, 'model.stb'],
  );

export const newProject = async (designer, name = '試験ビル') => (await designer.post('/projects', { name })).id;

export const finishedRun = (who, revisionId) =>
  eventually(async () => {
    const { run } = await who.get(`/revisions/${revisionId}`);
    return ['completed', 'failed'].includes(run.status) && run;
  });

/** Records a revision, in a new project unless one is given, and waits for its run. */
export async function calculated(designer, body, inProject?) {
  const projectId = inProject ?? (await newProject(designer));
  const { id: revisionId, digest } = await designer.post(`/projects/${projectId}/revisions`, body);
  const run = await finishedRun(designer, revisionId);
  return { projectId, revisionId, digest, runId: run.id, run };
}

export async function filed(designer, reviewer, work, kind = 'confirmation', more = {}) {
  const filing = { kind, bodyId: reviewer.organisationId, revisionId: work.revisionId, ...more };
  const { id } = await designer.post(`/projects/${work.projectId}/reviews`, filing);
  return { ...work, reviewId: id, review: `/reviews/${id}` };
}

export async function accepted(designer, reviewer, work, kind?, more?) {
  const filing = await filed(designer, reviewer, work, kind, more);
  await reviewer.post(`${filing.review}/acceptance`);
  return filing;
}

export async function attestAll(reviewer, { review, runId }) {
  const resultIds = (await reviewer.all(`/runs/${runId}/results?status=manual`)).map(({ id }) => id);
  return reviewer.post(`${review}/attestations`, { runId, resultIds, note: '図書で確認' });
}

export const verdict = (outcome, { revisionId, runId }, more = {}) => ({
  outcome,
  revisionId,
  runId,
  reason: '理由',
  ...more,
});

/** A passing revision whose 確認 lacks only the decision. */
export async function readyToApprove({ designer, reviewer }, inProject?) {
  const work = await accepted(designer, reviewer, await calculated(designer, passing(), inProject));
  await attestAll(reviewer, work);
  return work;
}

export const inDays = (days) => addDays(dayInJapan(new Date().toISOString()), days);

/** Drafts a finding and issues it, and gives its id. */
export async function asked(reviewer, { review }, finding = {}, replyBy = inDays(14)) {
  const { id } = await reviewer.post(`${review}/findings`, { text: '指摘', ...finding });
  await reviewer.post(`${review}/notices`, { request: 'correction', replyBy });
  return id;
}

/** The passing example after `change` has altered its design, with further parts. */
export function altered(change, ...more) {
  const design = parse(exampleBytes('revision-2.yaml').toString());
  change(design);
  return form(['design', JSON.stringify(design), 'design.json'], ['files', exampleBytes(REPORT), REPORT], ...more);
}

/** The passing example with two printed figures that are far off, each of which raises an alert. */
export const withAlerts = (printed = {}) =>
  altered((design) => (design.parts[0].printed = { z: 0.7, rt: 0.5, ...printed }));

/** Takes a design as far as a decision by `reviewer`. */
export async function decided({ designer, reviewer }, body = passing(), outcome = 'approved', inProject?) {
  const work = await accepted(designer, reviewer, await calculated(designer, body, inProject));
  if (outcome === 'approved') await attestAll(reviewer, work);
  const { id } = await reviewer.post(`${work.review}/decision`, verdict(outcome, work));
  return { ...work, id };
}
