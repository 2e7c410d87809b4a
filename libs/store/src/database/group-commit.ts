import pg from 'pg';
import { Batcher } from './batcher.js';
import type { Change } from './changes.js';
import { statementOf, writeOf, type Write } from './statement.js';

/** The server turned the statement down, so it surely did not commit. After any other error, it may have. */
const wasRefused = (error: unknown): boolean =>
  error instanceof pg.DatabaseError && /^(21|22|23|40|42|54|55|P0)/.test(error.code ?? '');

/**
 * Gives concurrent writes of one shape one statement, and so one commit and one wait for the disk. If that is refused,
 * each is sent alone, so that nobody fails for another's sake.
 */
export class GroupCommit {
  private readonly batchers = new Map<string, Batcher<Write, unknown>>();

  constructor(private readonly pool: pg.Pool) {}

  /** Resolves once the changes are durable. */
  async apply(changes: readonly Change[]): Promise<void> {
    if (changes.length === 0) return;
    const write = writeOf(changes);
    const batcher = this.batchers.get(write.shape) ?? new Batcher((writes: Write[]) => this.together(writes));
    this.batchers.set(write.shape, batcher);
    await batcher.add(write);
  }

  private async together(writes: readonly Write[]): Promise<unknown[]> {
    try {
      await this.send(statementOf(...(writes as [Write, ...Write[]])));
      return writes.map(() => undefined);
    } catch (error) {
      if (writes.length === 1 || !wasRefused(error)) throw error;
      return writes.map((write) => this.send(statementOf(write)));
    }
  }

  /** `pool.query` would close the connection after every refusal. */
  private async send(statement: pg.QueryConfig): Promise<void> {
    const client = await this.pool.connect();
    try {
      await client.query(statement);
      client.release();
    } catch (error) {
      client.release(!wasRefused(error));
      throw error;
    }
  }
}
