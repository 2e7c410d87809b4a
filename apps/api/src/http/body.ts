import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { repeatedJsonKeys } from '#intake';
import { invalid, type Text } from '#kernel';
import { joinShareable } from '#runtime';
import { HttpProblem, tooLarge } from './problem.js';

/** Room for the ids of some tens of thousands of results. */
const LARGEST_BODY = 4 * 1024 * 1024;

export const BODY: Text = { ja: 'リクエスト本文', en: 'The request body' };

export function cutOff(): HttpProblem {
  return new HttpProblem(400, 'incomplete-body', {
    ja: 'リクエスト本文が途中で切れているか、形式が壊れています。何も記録していません。',
    en: 'The request body is cut off or malformed. Nothing was recorded.',
  });
}

/** Leaves the stream open on a refusal, so that the answer can still be sent. */
export async function* piecesOf(stream: Readable, limit: number, what: Text): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    for await (const piece of stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += piece.length;
      if (size > limit) break;
      yield piece;
    }
  } catch {
    throw cutOff();
  }
  if (size > limit) throw tooLarge(what, limit);
}

export async function readAll(stream: Readable, limit: number, what: Text): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const piece of piecesOf(stream, limit, what)) pieces.push(piece);
  return joinShareable(pieces);
}

/** A key that is given twice is refused: `outcome` must not mean one thing to us and another to the sender. */
export function parseJsonBody(bytes: Uint8Array): unknown {
  const { text, value } = decodeJson(bytes);
  const repeats = repeatedJsonKeys(text);
  if (repeats.length > 0) throw invalid(repeats);
  return value;
}

function decodeJson(bytes: Uint8Array): { text: string; value: unknown } {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return { text, value: JSON.parse(text) };
  } catch (error) {
    // The parser's own message quotes the body, which may hold a password.
    const position = error instanceof SyntaxError ? /at position (\d+)/.exec(error.message)?.[1] : undefined;
    throw new HttpProblem(400, 'malformed-json', {
      ja: `リクエスト本文を UTF-8 の JSON として読めません${position ? `（位置 ${position}）` : ''}。`,
      en: `The request body is not JSON in UTF-8${position ? ` (at position ${position})` : ''}.`,
    });
  }
}

/** JSON is the only body that is read ahead of the handler. A form from another site cannot send it. */
export function acceptJsonBodies(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('application/json', async (request: FastifyRequest, payload: Readable) => {
    if (request.routeOptions.config.endpoint?.readsOwnBody) return undefined;
    const bytes = await readAll(payload, LARGEST_BODY, BODY);
    return bytes.length === 0 ? undefined : parseJsonBody(bytes);
  });
}
