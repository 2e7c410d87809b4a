import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { forbidden } from '#kernel';
import { Context } from '../context.js';
import { Authenticator } from './authenticator.js';
import { Call } from './call.js';
import { refuseCrossSite } from './cross-site.js';
import { RateLimits } from './rate-limits.js';
import { Subjects } from './subjects.js';

/** Asks in turn: who is this (401), may they see it (404), may they do it (403). */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly context: Context,
    private readonly authenticator: Authenticator,
    private readonly limits: RateLimits,
    private readonly subjects: Subjects,
  ) {}

  async canActivate(execution: ExecutionContext): Promise<boolean> {
    const request = execution.switchToHttp().getRequest<FastifyRequest<{ Params: { id?: string } }>>();
    const rules = request.routeOptions.config.endpoint;
    if (!rules) throw forbidden();
    const { allow, on } = rules;
    const publicUrl = this.context.settings.SHINSA_PUBLIC_URL;
    if (allow === 'anyone') {
      refuseCrossSite(request, false, publicUrl);
      request.call = new Call(request);
      return true;
    }
    const caller = await this.limits.attribute(request, this.authenticator.identify(request));
    // Set now, so that the log names who was refused.
    request.call = new Call(request, caller);
    if (caller.key.kind === 'login') refuseCrossSite(request, true, publicUrl);
    if (on) request.call = new Call(request, caller, await this.subjects.find(on, request.params.id, caller));
    if (allow !== 'member' && !allow.some((role) => caller.person.roles.includes(role))) throw forbidden();
    return true;
  }
}
