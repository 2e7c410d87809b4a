import type { CookieSerializeOptions } from '@fastify/cookie';
import { Body, Controller, Delete, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { v7 as newId } from 'uuid';
import { newSecret, Store } from '#store';
import { LOGIN_COOKIE } from '../access/authenticator.js';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';
import { Context } from '../context.js';
import { HttpProblem } from '../http/problem.js';
import { isSecure } from '../http/proxy.js';
import { Passwords } from './passwords.js';
import { login, signIn, type Login, type SignIn } from './schemas.js';

const LOGIN_HOURS = 12;

@ApiTags('Accounts')
@Controller('sessions')
export class SessionsController {
  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly passwords: Passwords,
  ) {}

  @Post()
  @Endpoint({ summary: 'Sign in, and get the cookie', allow: 'anyone', status: 200, answer: login })
  async signIn(
    @Granted() call: Call,
    @Body({ schema: signIn }) { email, password }: SignIn,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Login> {
    const member = await this.passwords.check(email, password, call.request.ip);
    if (!member) {
      const text = { ja: 'メールアドレスまたはパスワードが違います。', en: 'The address or the password is wrong.' };
      throw new HttpProblem(401, 'wrong-password', text, { 'www-authenticate': 'Bearer' });
    }
    const { secret, secretHash } = newSecret();
    const createdAt = new Date();
    const expiresAt = new Date(createdAt.getTime() + LOGIN_HOURS * 3_600_000);
    const { id: memberId, loginEpoch: epoch } = member;
    await this.store.prisma.accessKey.create({
      data: { id: newId(), kind: 'login', name: '', memberId, epoch, secretHash, createdAt, expiresAt },
    });
    reply.setCookie(LOGIN_COOKIE, secret, { ...this.cookieOptions(call), expires: expiresAt });
    return { memberId, expiresAt: expiresAt.toISOString() };
  }

  @Delete('current')
  @Endpoint({ summary: 'Sign out', allow: 'member', status: 204 })
  async signOut(@Granted() call: Call, @Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    await this.store.prisma.accessKey.deleteMany({ where: { id: call.caller.key.id, kind: 'login' } });
    reply.clearCookie(LOGIN_COOKIE, this.cookieOptions(call));
  }

  private cookieOptions({ request }: Call): CookieSerializeOptions {
    const secure = isSecure(request, this.context.settings);
    return { path: '/', httpOnly: true, sameSite: 'strict', secure };
  }
}
