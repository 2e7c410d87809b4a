import { Readable } from 'node:stream';
import { Header, Injectable, StreamableFile } from '@nestjs/common';
import contentDisposition from 'content-disposition';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { found } from '#kernel';
import type { StoredFile } from '#review';
import { Store, streamFile } from '#store';
import { Authenticator } from '../access/authenticator.js';
import type { Call } from '../access/call.js';
import { Context } from '../context.js';
import { Spool } from './spool.js';

const PDF_MARK = '%PDF-';
/** A browser's PDF viewer does not start in a sandbox. The type and `nosniff` keep the file from being read as a page. */
const PDF_POLICY = "default-src 'none'; frame-ancestors 'self'";

export const fileQuery = z.strictObject({
  name: z.string().optional().describe('Chooses among files of the same content'),
  inline: z.stringbool().default(false).describe('Show a PDF in the browser. Any other file is still a download'),
});
export type FileQuery = z.infer<typeof fileQuery>;

export const ANY_FILE = 'application/octet-stream';

/** A download of no particular type, so that an uploaded page never runs under our address. */
export const Download = (): MethodDecorator => Header('content-security-policy', "default-src 'none'; sandbox");

/** Users' files, on their way in and out. */
@Injectable()
export class Uploads {
  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly authenticator: Authenticator,
  ) {}

  /** Reads the request, and keeps its files for as long as `record` takes. */
  async receive<Upload, Answer>(
    { request }: Call,
    read: (request: FastifyRequest, spool: Spool) => Promise<Upload>,
    record: (upload: Upload) => Promise<Answer>,
  ): Promise<Answer> {
    const spool = new Spool();
    try {
      const upload = await read(request, spool);
      // An upload can outlast the uploader's account.
      await this.authenticator.identify(request);
      return await record(upload);
    } finally {
      await spool.discard();
    }
  }

  /** A hash alone opens nothing: the file must be among those that the caller was shown. */
  async download(
    among: readonly StoredFile[],
    sha256: string,
    { inline, name }: FileQuery,
    reply: FastifyReply,
  ): Promise<StreamableFile> {
    const file = found(
      among.find((candidate) => candidate.sha256 === sha256 && candidate.name === (name ?? candidate.name)),
    );
    const chunks = streamFile(this.store.pool, sha256);
    // Read ahead of the headers, so that an early failure can still be a problem document.
    const first = await chunks.next();
    const stream = Readable.from(chunks, { objectMode: false });
    if (!first.done) stream.unshift(first.value);
    stream.on('error', (err) => {
      this.context.log.error({ err }, 'a download was cut off');
    });
    const isPdf = !first.done && first.value.toString('latin1', 0, PDF_MARK.length) === PDF_MARK;
    if (!inline || !isPdf) {
      return new StreamableFile(stream, { length: file.size, disposition: contentDisposition(file.name) });
    }
    reply.header('content-security-policy', PDF_POLICY);
    const disposition = contentDisposition(file.name, { type: 'inline' });
    return new StreamableFile(stream, { length: file.size, disposition, type: 'application/pdf' });
  }
}
