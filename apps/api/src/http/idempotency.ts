import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { canonicalJson } from '#ledger';
import { insert, Store, type Change } from '#store';
import { HttpProblem } from './problem.js';

/** Gives the row that must be written together with whatever the request records. */
export type Remember<Answer> = (answer: Answer) => Change[];

export interface Repeatable {
  readonly request: FastifyRequest;
  /** What makes two requests the same, beside their address. */
  readonly content: unknown;
  /**
   * Whose key it is: a member's id. Where the request or its answer holds a secret, it is a secret that the caller
   * presented and the database lacks, so that the stored fingerprint and answer are of no use to a reader.
   */
  readonly owner: string;
  /** Set where the work does nothing but one write that holds the key. A repeat then shows by failing. */
  readonly atomic?: true;
}

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

function seal(key: Buffer, answer: unknown): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, key, iv);
  const text = Buffer.concat([cipher.update(JSON.stringify(answer)), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), text]).toString('base64');
}

function unseal(key: Buffer, sealed: string): unknown {
  const bytes = Buffer.from(sealed, 'base64');
  const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, IV_BYTES));
  decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
  return JSON.parse(
    Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]).toString(),
  );
}

function keyOf(request: FastifyRequest): string | undefined {
  const key = request.headers['idempotency-key'];
  if (key === undefined || (typeof key === 'string' && /^[\x20-\x7e]{1,255}$/.test(key))) return key;
  throw new HttpProblem(400, 'malformed-idempotency-key', {
    ja: 'Idempotency-Key は 1〜255 文字の半角英数字と記号で指定してください。',
    en: 'Idempotency-Key must be 1 to 255 printable ASCII characters.',
  });
}

@Injectable()
export class Idempotency {
  constructor(private readonly store: Store) {}

  /** Does the work once for a key, and gives its answer to every repeat. A refusal is not remembered. */
  async once<Answer>(
    { request, content, owner, atomic }: Repeatable,
    work: (remember: Remember<Answer>) => Promise<Answer>,
  ): Promise<Answer> {
    const key = keyOf(request);
    if (key === undefined) return work(() => []);
    const derive = (...parts: unknown[]): Buffer =>
      createHmac('sha256', owner)
        .update(canonicalJson([key, ...parts]))
        .digest();
    const id = derive('id').toString('hex');
    const address = [request.method, request.routeOptions.url, request.params];
    const fingerprint = derive('request', address, content).toString('hex');

    const recall = async (): Promise<{ answer: Answer } | undefined> => {
      const first = await this.store.prisma.idempotencyKey.findUnique({ where: { id } });
      if (!first) return undefined;
      if (first.fingerprint === fingerprint) return { answer: unseal(derive('answer'), first.answer) as Answer };
      throw new HttpProblem(422, 'idempotency-key-reused', {
        ja: 'この Idempotency-Key は、内容の異なるリクエストで使用済みです。',
        en: 'This Idempotency-Key was already used for another request.',
      });
    };

    const earlier = atomic ? undefined : await recall();
    if (earlier) return earlier.answer;
    try {
      return await work((answer) => [
        insert('idempotency_keys', { id, fingerprint, answer: seal(derive('answer'), answer), createdAt: new Date() }),
      ]);
    } catch (error) {
      // A twin may have been first: then this one met its key, or the state that it left.
      const twin = await recall();
      if (twin) return twin.answer;
      throw error;
    }
  }
}
