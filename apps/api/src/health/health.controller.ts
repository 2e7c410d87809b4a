import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { withDeadline } from '#runtime';
import { Store } from '#store';
import { Endpoint } from '../access/endpoint.js';
import { HttpProblem } from '../http/problem.js';

const healthy = z.strictObject({ status: z.literal('ok') });
type Healthy = z.infer<typeof healthy>;

@Controller('health')
export class HealthController {
  constructor(private readonly store: Store) {}

  @Get('live')
  @Endpoint({ summary: 'The process is running', allow: 'anyone', status: 200, answer: healthy })
  checkLive(): Healthy {
    return { status: 'ok' };
  }

  // The queue is no part of this: submissions wait in the outbox while it is down.
  @Get('ready')
  @Endpoint({ summary: 'The database answers', allow: 'anyone', status: 200, answer: healthy })
  async checkReady(): Promise<Healthy> {
    await withDeadline(3000, 'The database', this.store.pool.query('SELECT 1')).catch(() => {
      throw new HttpProblem(
        503,
        'unavailable',
        {
          ja: 'データベースに接続できません。',
          en: 'The database does not answer.',
        },
        { 'retry-after': '2' },
      );
    });
    return { status: 'ok' };
  }
}
