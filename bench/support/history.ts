import { readFileSync } from 'node:fs';
import { v7 as newId } from 'uuid';
import { readDesign } from '#intake';
import { found, type Actor, type Occasion, type Person } from '#kernel';
import { canonicalBytes } from '#ledger';
import { completeRun, createProject, outlineOf, recordRevision } from '#review';
import type { Project, ProjectEvent, RecordRevision } from '#review';
import { packagePath } from '#runtime';
import { contentOf, type Change, type Content } from '#store';
import calculateStoredDesign, { type Calculated } from '../../apps/worker/src/calculate/thread.js';
import { extend, UNBORN, type Folded } from '../../libs/store/src/events/stream.js';
import { projectStreams } from '../../libs/store/src/projections/project.js';

export interface Example extends Calculated {
  readonly contents: readonly Content[];
  readonly revision: Omit<RecordRevision, 'revisionId' | 'runId'>;
}

/** A revision of the example office, as the API would record it and the worker calculate it. The first one fails. */
export function example(number: 1 | 2): Example {
  const name = `revision-${number}.yaml`;
  const source = readFileSync(packagePath('examples', 'office-rc', name));
  const reading = readDesign(source, name);
  if (!reading.ok) throw new Error(`The example ${name} does not parse`);
  const bytes = canonicalBytes(reading.design);
  const [design, file] = [contentOf(bytes), contentOf(source)];
  const files = [{ name, role: 'source', sha256: file.sha256, size: file.size } as const];
  const revision = { designSha256: design.sha256, outline: outlineOf(reading.design), files, note: '' };
  return { ...calculateStoredDesign({ design: bytes }), contents: [design, file], revision };
}

/** A project made by the real rules, chain and projections, whose rows can be written in bulk with those of others. */
export class History {
  readonly id: string;
  private head: Folded<Project> = UNBORN;
  private readonly changes: Change[] = [];

  constructor(
    private readonly designer: Person,
    readonly at = new Date().toISOString(),
  ) {
    this.id = this.newId();
    const facts = { projectId: this.id, firmId: designer.organisation.id, name: '見本ビル', address: '東京都新宿区' };
    this.append(createProject(undefined, facts, { actor: designer, at }), designer);
  }

  /** Without the outbox's, as if all work had been done. */
  get rows(): Change[] {
    return this.changes.filter(({ table }) => table !== 'outbox');
  }

  newId(): string {
    return newId({ msecs: Date.parse(this.at) });
  }

  command<Input>(
    decide: (project: Project, input: Input, occasion: Occasion) => ProjectEvent[],
    input: Input,
    actor: Actor = this.designer,
  ): void {
    this.append(decide(found(this.head.state), input, { actor, at: this.at }), actor);
  }

  /** Three events. */
  calculatedRevision({ revision, summary }: Example): { revisionId: string; runId: string } {
    const ids = { revisionId: this.newId(), runId: this.newId() };
    this.command(recordRevision, { ...revision, ...ids });
    this.command(completeRun, { runId: ids.runId, summary }, { kind: 'machine', name: 'worker' });
    return ids;
  }

  private append(events: readonly ProjectEvent[], actor: Actor): void {
    const { head, changes } = extend(projectStreams, `project/${this.id}`, this.head, events, { actor, at: this.at });
    this.head = head;
    this.changes.push(...changes);
  }
}
