import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { found } from '#kernel';
import { agreesWithRecord } from '#report';
import { standingOf } from '#review';
import { Store } from '#store';
import { Endpoint } from '../access/endpoint.js';
import { PUBLIC_PAGE } from './documents.js';
import { particularsQuery, publicNotice, type ParticularsQuery, type PublicNotice } from './public-notice.js';
import { publicPage } from './public-page.js';
import { PUBLIC_PAGE_POLICY } from './public-style.js';

const open = { allow: 'anyone', status: 200 } as const;

@ApiTags('Documents')
@Controller()
export class PublicNoticeController {
  constructor(private readonly store: Store) {}

  @Get('notices/:code')
  @Endpoint({ summary: 'Whether a notice is genuine, and still stands', ...open, answer: publicNotice })
  async checkNotice(
    @Param('code') code: string,
    @Query({ schema: particularsQuery }) typed: ParticularsQuery,
  ): Promise<PublicNotice> {
    return found(await this.lookUp(code, typed));
  }

  @Get(PUBLIC_PAGE)
  @Endpoint({ summary: "The page that a notice's QR code opens", ...open, file: 'text/html' })
  async getNoticePage(
    @Param('code') code: string,
    @Query({ schema: particularsQuery }) typed: ParticularsQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const notice = await this.lookUp(code, typed);
    await reply
      .status(notice ? 200 : 404)
      .headers({ 'content-security-policy': PUBLIC_PAGE_POLICY, 'cache-control': 'no-store' })
      .type('text/html; charset=utf-8')
      .send(publicPage(notice, typed));
  }

  private async lookUp(code: string, typed: ParticularsQuery): Promise<PublicNotice | undefined> {
    const row = /^[0-9a-f]{32}$/.test(code) && (await this.store.prisma.notice.findUnique({ where: { code } }));
    const notice = row ? await this.store.notices.load(row.id) : undefined;
    // The row only leads to the event, which has the last word.
    if (notice?.code !== code) return undefined;
    const project = found(await this.store.projects.load(notice.projectId));
    const review = found(
      [...project.reviews.values()].find(({ decision }) => decision?.decisionId === notice.decisionId),
    );
    const status = standingOf(project, review) ?? 'not-an-approval';
    const { kind = '', number = '', body = '', name = '', address = '', digest = '' } = typed;
    const asked = Object.keys(typed).length > 0;
    const matches = asked ? agreesWithRecord({ kind, number, body, name, address, digest }, project, review) : null;
    return { genuine: true, stands: status === 'stands', status, sha256: notice.file.sha256, matches };
  }
}
