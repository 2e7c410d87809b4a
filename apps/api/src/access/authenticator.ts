import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Person } from '#kernel';
import { sha256 } from '#ledger';
import { asPerson } from '#people';
import { reachOf } from '#review';
import { Store } from '#store';
import { HttpProblem } from '../http/problem.js';
import type { Caller } from './call.js';

export const LOGIN_COOKIE = 'shinsa_login';

interface Holder extends Pick<Person, 'id' | 'name' | 'organisation' | 'roles' | 'qualifications'> {
  readonly keyId: string;
  readonly email: string;
  readonly tokenEpoch: number;
  readonly overseenBodyIds: string[];
}

// Asked afresh on every request, so that a deactivation or a change of role takes effect at once.
const HOLDER = `
  SELECT k.id AS "keyId", m.id, m.name, m.email, m.roles, m.qualifications, m.token_epoch AS "tokenEpoch",
         json_build_object('id', o.id, 'kind', o.kind, 'name', o.name) AS organisation,
         o.overseen_body_ids AS "overseenBodyIds"
    FROM access_keys k
    JOIN members m ON m.id = k.member_id
    JOIN organisations o ON o.id = m.organisation_id
   WHERE k.secret_hash = $1 AND k.kind = $2 AND m.active
     AND k.epoch = CASE k.kind WHEN 'login' THEN m.login_epoch ELSE m.token_epoch END
     AND (k.expires_at IS NULL OR k.expires_at > now())`;

/** An Authorization header, even a faulty one, is never made up for by a cookie. */
export function presented({ headers, cookies }: FastifyRequest): {
  kind: Caller['key']['kind'];
  secret: string | undefined;
} {
  if (headers.authorization === undefined) return { kind: 'login', secret: cookies[LOGIN_COOKIE] };
  return { kind: 'token', secret: /^Bearer +(\S+)$/i.exec(headers.authorization)?.[1] };
}

function notSignedIn(): HttpProblem {
  const text = {
    ja: 'ログインするか、有効な API トークンを指定してください。',
    en: 'Sign in, or send a valid API token.',
  };
  return new HttpProblem(401, 'not-signed-in', text, { 'www-authenticate': 'Bearer' });
}

@Injectable()
export class Authenticator {
  constructor(private readonly store: Store) {}

  async identify(request: FastifyRequest): Promise<Caller> {
    const { kind, secret } = presented(request);
    if (secret === undefined) throw notSignedIn();
    const { rows } = await this.store.pool.query<Holder>({
      name: 'holder',
      text: HOLDER,
      values: [sha256(secret), kind],
    });
    const [holder] = rows;
    if (!holder) throw notSignedIn();
    const person = asPerson(holder, holder.organisation);
    const { email, tokenEpoch, overseenBodyIds, keyId } = holder;
    return { person, email, tokenEpoch, reach: reachOf(person, overseenBodyIds), key: { id: keyId, kind, secret } };
  }
}
