import { Body, Controller, Get, Param, Post, Query, Res, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { v7 as newId } from 'uuid';
import { entry } from '#kernel';
import { currentRun, recordRevision, revisionDigest, signOff } from '#review';
import { readWholeFile, Store, withFiles } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { created, nothing, type Created } from '../http/fields.js';
import { Reader } from '../intake/reader.js';
import { unfinishedIds } from '../runs/views.js';
import { ANY_FILE, Download, fileQuery, Uploads, type FileQuery } from '../uploads/uploads.js';
import { DESIGN_SCHEMA, SUBMISSION_BODY } from './openapi.js';
import { submissionReader } from './submission.js';
import { recordedRevision, revisionView, showRevision, type RecordedRevision, type RevisionView } from './views.js';

@ApiTags('Revisions')
@Controller()
export class RevisionsController {
  constructor(
    private readonly store: Store,
    private readonly commands: Commands,
    private readonly uploads: Uploads,
    private readonly reader: Reader,
  ) {}

  @Post('projects/:id/revisions')
  @Endpoint({
    summary: 'Record a revision, and queue its calculation',
    allow: ['designer'],
    on: 'project',
    status: 201,
    answer: recordedRevision,
    readsOwnBody: true,
    body: SUBMISSION_BODY,
  })
  recordRevision(@Granted() call: Call): Promise<RecordedRevision> {
    const read = submissionReader(this.reader, call.sight.project);
    return this.uploads.receive(call, read, ({ design, outline, files: uploaded, kept, note, notes }) => {
      const files = [...uploaded, ...kept];
      const command = { revisionId: newId(), runId: newId(), designSha256: design.sha256, outline, files, note };
      return this.commands.onProject(call, {
        content: { digest: revisionDigest(design.sha256, files), note },
        ...withFiles([design, ...uploaded]),
        decide: (project, occasion) => recordRevision(project, command, occasion),
        answer: ({ revisions }) => {
          const { id, number, digest } = entry(revisions, command.revisionId);
          return { id, number, digest, ...(notes && { notes }) };
        },
      });
    });
  }

  @Post('revisions/:id/sign-off')
  @Endpoint({
    summary: 'Sign a revision off, as a 構造設計一級建築士',
    allow: ['designer'],
    on: 'revision',
    status: 201,
    answer: created,
  })
  signOffRevision(@Granted() call: Call, @Body({ schema: nothing }) content: object): Promise<Created> {
    return this.commands.record(call, content, signOff, { revisionId: call.id });
  }

  @Get('revisions/:id')
  @Endpoint({
    summary: 'A revision, with its latest run',
    allow: READERS,
    on: 'revision',
    status: 200,
    answer: revisionView,
  })
  async getRevision(@Granted() { id, sight: { project } }: Call): Promise<RevisionView> {
    const started = await this.store.outbox.started(unfinishedIds([currentRun(project, id)]));
    return showRevision(project, entry(project.revisions, id), started);
  }

  @Get('revisions/:id/design')
  @Endpoint({
    summary: 'The design, as the bytes that were hashed',
    allow: READERS,
    on: 'revision',
    status: 200,
    answer: DESIGN_SCHEMA,
  })
  async getDesign(@Granted() { id, sight }: Call): Promise<StreamableFile> {
    const bytes = await readWholeFile(this.store.pool, entry(sight.project.revisions, id).designSha256);
    return new StreamableFile(bytes, { type: 'application/json; charset=utf-8' });
  }

  @Get('revisions/:id/files/:sha256')
  @Download()
  @Endpoint({ summary: "One of a revision's files", allow: READERS, on: 'revision', status: 200, file: ANY_FILE })
  getRevisionFile(
    @Granted() { id, sight }: Call,
    @Param('sha256') sha256: string,
    @Query({ schema: fileQuery }) query: FileQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StreamableFile> {
    return this.uploads.download(entry(sight.project.revisions, id).files, sha256, query, reply);
  }
}
