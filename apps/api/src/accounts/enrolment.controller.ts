import { Body, Controller, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';
import { Enrolment } from './enrolment.js';
import { account, addressee, firstAdmin, setupState, tokenAndPassword, tokenOnly } from './schemas.js';
import type { Account, Addressee, FirstAdmin, SetupState, TokenAndPassword, TokenOnly } from './schemas.js';

const preview = { allow: 'anyone', status: 200, answer: addressee } as const;

// Tokens travel in the body, never in an address, where proxies would log them.
@ApiTags('Accounts')
@Controller()
export class EnrolmentController {
  constructor(private readonly enrolment: Enrolment) {}

  @Get('setup')
  @Endpoint({ summary: 'Whether the first set-up is still to do', allow: 'anyone', status: 200, answer: setupState })
  async getSetup(): Promise<SetupState> {
    return { needed: await this.enrolment.needsSetup() };
  }

  @Post('setup')
  @Endpoint({ summary: 'Become the first administrator', allow: 'anyone', status: 201, answer: account })
  setUp(@Granted() { request }: Call, @Body({ schema: firstAdmin }) body: FirstAdmin): Promise<Account> {
    return this.enrolment.setUp(request, body);
  }

  @Post('invitations/preview')
  @Endpoint({ summary: 'Whom an invitation is for, without using it', ...preview })
  previewInvitation(@Body({ schema: tokenOnly }) { token }: TokenOnly): Promise<Addressee> {
    return this.enrolment.preview(token, 'invitation');
  }

  @Post('invitations/acceptance')
  @Endpoint({ summary: 'Accept an invitation', allow: 'anyone', status: 201, answer: account })
  acceptInvitation(
    @Granted() { request }: Call,
    @Body({ schema: tokenAndPassword }) body: TokenAndPassword,
  ): Promise<Account> {
    return this.enrolment.acceptInvitation(request, body);
  }

  @Post('password-resets/preview')
  @Endpoint({ summary: 'Whom a reset token is for, without using it', ...preview })
  previewPasswordReset(@Body({ schema: tokenOnly }) { token }: TokenOnly): Promise<Addressee> {
    return this.enrolment.preview(token, 'reset');
  }

  @Post('password-resets/completion')
  @Endpoint({
    summary: 'Set a new password with a reset token, which ends all logins and API tokens',
    allow: 'anyone',
    status: 201,
    answer: account,
  })
  resetPassword(
    @Granted() { request }: Call,
    @Body({ schema: tokenAndPassword }) body: TokenAndPassword,
  ): Promise<Account> {
    return this.enrolment.resetPassword(request, body);
  }
}
