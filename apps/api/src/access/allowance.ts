import { LRUCache } from 'lru-cache';

const MINUTE_MS = 60_000;
/** Bounds the memory. A client that is forgotten starts with a full allowance. */
export const MOST_CLIENTS = 50_000;

/** A token bucket for each client: a minute's requests may come at once, and the allowance returns evenly. */
export class Allowance {
  private readonly buckets = new LRUCache<string, { left: number; at: number }>({ max: MOST_CLIENTS });

  constructor(readonly perMinute: number) {}

  /** Takes one request, and gives 0. With none left it takes nothing, and gives the milliseconds until there is one. */
  take(client: string, now = performance.now()): number {
    const { perMinute } = this;
    if (perMinute === Infinity) return 0;
    const last = this.buckets.get(client) ?? { left: perMinute, at: now };
    const left = Math.min(perMinute, last.left + ((now - last.at) * perMinute) / MINUTE_MS);
    if (left < 1) return ((1 - left) * MINUTE_MS) / perMinute;
    this.buckets.set(client, { left: left - 1, at: now });
    return 0;
  }

  giveBack(client: string): void {
    const bucket = this.buckets.get(client);
    if (bucket) bucket.left += 1;
  }
}
