import { Body, Controller, Get, Param, Post, Query, Res, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { found, invalid } from '#kernel';
import { answerFinding, closeFinding, reopenFinding } from '#review';
import { storeFiles } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { created, id, prose, requiredProse, type Created } from '../http/fields.js';
import { faultsIn } from '../http/validation.js';
import { readForm, type Attachment } from '../uploads/form.js';
import { eitherBody } from '../uploads/openapi.js';
import type { Spool } from '../uploads/spool.js';
import { ANY_FILE, Download, fileQuery, Uploads, type FileQuery } from '../uploads/uploads.js';
import { findingOf } from './subject.js';

const answer = z.strictObject({ text: requiredProse, revisionId: id.optional() });
const closure = z.strictObject({ text: prose.default('') });
const reopening = z.strictObject({ text: requiredProse });

const onFinding = { on: 'finding', status: 201, answer: created } as const;

async function readAnswer(
  request: FastifyRequest,
  spool: Spool,
): Promise<z.infer<typeof answer> & { files: Attachment[] }> {
  const form = request.isMultipart()
    ? await readForm(request, spool, { takesDesign: false, texts: ['text', 'revisionId'] })
    : undefined;
  const given = form?.texts ?? request.body ?? {};
  const faults = [...(form?.faults ?? []), ...faultsIn(answer, given)];
  if (faults.length > 0) throw invalid(faults);
  return { ...answer.parse(given), files: form?.attachments ?? [] };
}

/** What follows a notice: the firm answers each finding, and the reviewer closes or reopens it. */
@ApiTags('Findings')
@Controller('findings/:id')
export class RepliesController {
  constructor(
    private readonly commands: Commands,
    private readonly uploads: Uploads,
  ) {}

  @Post('answers')
  @Endpoint({
    summary: 'Answer a finding, with attachments or a new revision',
    allow: ['designer'],
    ...onFinding,
    body: eitherBody('text', { text: { type: 'string' }, revisionId: { type: 'string', format: 'uuid' } }),
  })
  answerFinding(@Granted() call: Call): Promise<Created> {
    return this.uploads.receive(call, readAnswer, (given) =>
      this.commands.onProject(call, {
        content: { ...given, files: given.files.map(({ name, sha256 }) => [name, sha256]) },
        bulk: (sql) => storeFiles(sql, given.files),
        decide: (project, occasion) => answerFinding(project, { ...findingOf(call), ...given }, occasion),
        answer: () => ({ id: call.id }),
      }),
    );
  }

  @Get('files/:sha256')
  @Download()
  @Endpoint({ summary: "One of an answer's files", allow: READERS, on: 'finding', status: 200, file: ANY_FILE })
  getAnswerFile(
    @Granted() call: Call,
    @Param('sha256') sha256: string,
    @Query({ schema: fileQuery }) query: FileQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StreamableFile> {
    const { exchanges } = found(call.sight.reviewOfFinding(call.id)?.findings.get(call.id));
    return this.uploads.download(
      exchanges.flatMap(({ files }) => files),
      sha256,
      query,
      reply,
    );
  }

  @Post('closure')
  @Endpoint({ summary: 'Close a finding', allow: ['reviewer'], ...onFinding })
  closeFinding(@Granted() call: Call, @Body({ schema: closure }) content: z.infer<typeof closure>): Promise<Created> {
    return this.commands.record(call, content, closeFinding, { ...findingOf(call), ...content });
  }

  @Post('reopening')
  @Endpoint({ summary: 'Reopen a finding; the next notice sends it back', allow: ['reviewer'], ...onFinding })
  reopenFinding(
    @Granted() call: Call,
    @Body({ schema: reopening }) content: z.infer<typeof reopening>,
  ): Promise<Created> {
    return this.commands.record(call, content, reopenFinding, { ...findingOf(call), ...content });
  }
}
