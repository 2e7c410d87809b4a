import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { sha256 } from '#ledger';
import type { Settings } from '#runtime';
import { HttpProblem } from '../http/problem.js';
import { Allowance, MOST_CLIENTS } from './allowance.js';
import { presented } from './authenticator.js';
import type { Caller } from './call.js';
import { SAFE_METHODS } from './cross-site.js';
import { networkOf } from './network.js';

const RECOGNISED_MS = 600_000;

declare module 'fastify' {
  interface FastifyRequest {
    /** The hash of the secret that came with the request, and the network that paid for it if no member did. */
    charged?: { readonly key: string; readonly network?: string };
  }
}

function spend(allowance: Allowance, client: string): HttpProblem | undefined {
  const seconds = Math.ceil(allowance.take(client) / 1000);
  if (seconds === 0) return undefined;
  const text = {
    ja: `リクエストが上限（1 分あたり ${allowance.perMinute} 回）を超えました。${seconds} 秒後にやり直してください。`,
    en: `This is over the limit of ${allowance.perMinute} requests a minute. Try again in ${seconds} s.`,
  };
  return new HttpProblem(429, 'rate-limited', text, { 'retry-after': String(seconds) });
}

/** Counts in this process's memory, and refuses before the body is read or the database is asked. */
export class RateLimits {
  private readonly read: Allowance;
  private readonly write: Allowance;
  private readonly anonymous: Allowance;
  /** Whose each lately accepted secret is. It says who pays, and never who may come in. */
  private readonly members = new LRUCache<string, string>({ max: MOST_CLIENTS, ttl: RECOGNISED_MS });

  constructor({ read, write, anonymous }: Settings['SHINSA_RATE_LIMITS']) {
    this.read = new Allowance(read);
    this.write = new Allowance(write);
    this.anonymous = new Allowance(anonymous);
  }

  /** Charges a request to its member if its secret is recognised, and otherwise to its address. Gives the refusal. */
  admit(request: FastifyRequest): HttpProblem | undefined {
    if (request.routeOptions.url?.startsWith('/health/')) return undefined;
    const { secret } = presented(request);
    const key = secret && sha256(secret);
    const member = key && this.members.get(key);
    if (member) {
      request.charged = { key };
      return this.chargeMember(request, member);
    }
    // A socket that has already closed has no address.
    const network = networkOf(request.socket.remoteAddress === undefined ? '' : request.ip);
    if (key) request.charged = { key, network };
    return spend(this.anonymous, network);
  }

  /** Once the database has said who is calling, moves a charge from the address to that member. */
  async attribute(request: FastifyRequest, identified: Promise<Caller>): Promise<Caller> {
    if (!request.charged) return identified;
    const { key, network } = request.charged;
    const caller = await identified.catch((error: unknown) => {
      if (error instanceof HttpProblem) this.members.delete(key);
      throw error;
    });
    this.members.set(key, caller.person.id);
    if (network === undefined) return caller;
    this.anonymous.giveBack(network);
    const refusal = this.chargeMember(request, caller.person.id);
    if (refusal) throw refusal;
    return caller;
  }

  private chargeMember({ method }: FastifyRequest, memberId: string): HttpProblem | undefined {
    return spend(SAFE_METHODS.includes(method) ? this.read : this.write, memberId);
  }
}
