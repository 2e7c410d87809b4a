import { Controller, Get, Header, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { found, invalidField, notFound } from '#kernel';
import {
  consistencyProof,
  inclusionProofs,
  lastCheckpoints,
  leafIndex,
  NotSealed,
  Store,
  type SignedCheckpoint,
} from '#store';
import { Endpoint } from '../access/endpoint.js';
import {
  consistencyQuery,
  consistencyView,
  inclusionQuery,
  inclusionView,
  keysView,
  type ConsistencyQuery,
  type ConsistencyView,
  type InclusionQuery,
  type InclusionView,
  type KeysView,
} from './schemas.js';

const open = { allow: 'anyone', status: 200 } as const;
const hex = (hash: Buffer): string => hash.toString('hex');

function atMost(limit: number, field: string, size = limit): number {
  if (size <= limit) return size;
  throw invalidField(field, { ja: `${limit} 以下を指定してください。`, en: `This must be at most ${limit}.` });
}

/** Hashes and sizes only: nothing here tells what an event says, or whose it is. */
@ApiTags('Ledger')
@Controller('ledger')
export class LedgerController {
  constructor(private readonly store: Store) {}

  @Get('checkpoint')
  @Header('cache-control', 'no-store')
  @Endpoint({ summary: 'The newest checkpoint, as a signed note', ...open, file: 'text/plain' })
  async getCheckpoint(): Promise<string> {
    return (await this.newest()).note;
  }

  @Get('key')
  @Header('cache-control', 'no-store')
  @Endpoint({ summary: 'The verifier key of the newest checkpoint, on one line', ...open, file: 'text/plain' })
  async getKey(): Promise<string> {
    return `${(await this.newest()).key}\n`;
  }

  @Get('keys')
  @Endpoint({ summary: 'Every key that the log has had, with the last checkpoint of each', ...open, answer: keysView })
  async listKeys(): Promise<KeysView> {
    const items = (await lastCheckpoints(this.store.pool)).map(({ keyNumber, key, keySince, note }) => ({
      number: keyNumber,
      key,
      since: keySince.toISOString(),
      lastCheckpoint: note,
    }));
    return { items, nextCursor: null };
  }

  @Get('inclusion')
  @Endpoint({ summary: 'The proof that an event is in the log', ...open, answer: inclusionView })
  async proveInclusion(@Query({ schema: inclusionQuery }) query: InclusionQuery): Promise<InclusionView> {
    const size = atMost((await this.newest()).size, 'size', query.size);
    const index = found(await leafIndex(this.store.pool, query.event));
    if (index >= size) throw notFound();
    const [path = []] = await inclusionProofs(this.store.pool, [index], size);
    return { event: query.event, index, size, path: path.map(hex) };
  }

  @Get('consistency')
  @Endpoint({ summary: 'The proof that the log only grew between two checkpoints', ...open, answer: consistencyView })
  async proveConsistency(@Query({ schema: consistencyQuery }) query: ConsistencyQuery): Promise<ConsistencyView> {
    const to = atMost((await this.newest()).size, 'to', query.to);
    const from = atMost(to, 'from', query.from);
    return { from, to, path: (await consistencyProof(this.store.pool, from, to)).map(hex) };
  }

  private async newest(): Promise<SignedCheckpoint> {
    const [newest] = await lastCheckpoints(this.store.pool);
    if (!newest) throw new NotSealed('No worker has begun the log');
    return newest;
  }
}
