import { Injectable } from '@nestjs/common';
import { sha256 } from '#ledger';
import { Store } from '#store';
import { networkOf } from '../access/network.js';
import { HttpProblem } from '../http/problem.js';

const WINDOW_MINUTES = 15;

const COUNT = `
  INSERT INTO throttles AS t (id, attempts, expires_at) VALUES ($1, 1, now() + $2 * interval '1 minute')
  ON CONFLICT (id) DO UPDATE SET
    attempts = CASE WHEN t.expires_at > now() THEN t.attempts + 1 ELSE 1 END,
    expires_at = CASE WHEN t.expires_at > now() THEN t.expires_at ELSE excluded.expires_at END
  RETURNING attempts, ceil(extract(epoch FROM expires_at - now()))::int AS seconds`;

/** Limits password guesses. The counts are in the database, so that they hold across servers and restarts. */
@Injectable()
export class Throttle {
  constructor(private readonly store: Store) {}

  /** An attempt is counted before it is made, so that guesses sent all at once get no further than others. */
  async guard<Value>(
    email: string,
    address: string,
    attempt: () => Promise<Value | undefined>,
  ): Promise<Value | undefined> {
    const client = networkOf(address);
    const pair = sha256(`pair ${email} ${client}`);
    const fromClient = sha256(`client ${client}`);
    const onAccount = sha256(`account ${email}`);
    // Narrowest first: one stranger is stopped long before they could lock the owner out.
    await this.count(pair, 5);
    await this.count(fromClient, 100);
    await this.count(onAccount, 50);
    const success = await attempt();
    if (success !== undefined) {
      const { throttle } = this.store.prisma;
      await throttle.deleteMany({ where: { id: pair } });
      for (const id of [fromClient, onAccount]) {
        await throttle.updateMany({ where: { id, attempts: { gt: 0 } }, data: { attempts: { decrement: 1 } } });
      }
    }
    return success;
  }

  private async count(id: string, most: number): Promise<void> {
    const { rows } = await this.store.pool.query<{ attempts: number; seconds: number }>(COUNT, [id, WINDOW_MINUTES]);
    const over = rows.find(({ attempts }) => attempts > most);
    if (!over) return;
    const minutes = Math.ceil(over.seconds / 60);
    const text = {
      ja: `パスワードの誤りが続いたため、一時的に制限しています。${minutes} 分後にやり直してください。`,
      en: `Too many wrong passwords. Try again in ${minutes} min.`,
    };
    throw new HttpProblem(429, 'too-many-attempts', text, { 'retry-after': String(over.seconds) });
  }
}
