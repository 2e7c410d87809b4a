import { Controller, Get, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { TOPICS, type Topic } from '#review';
import { Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';
import { day, id, instant } from '../http/fields.js';
import { newestFirst, pageById, pageOf, type Page } from '../http/paging.js';
import { languageOf } from '../http/problem.filter.js';

const notificationList = pageById.extend({ unread: z.stringbool().default(false) });

const notification = z
  .strictObject({
    id,
    topic: z.enum(Object.keys(TOPICS) as Topic[]),
    message: z.string(),
    projectId: id,
    projectName: z.string(),
    reviewId: id.nullable(),
    dueOn: day.nullable(),
    createdAt: instant,
    read: z.boolean(),
  })
  .meta({ id: 'Notification' });

@ApiTags('Notifications')
@Controller('me/notifications')
export class NotificationsController {
  constructor(private readonly store: Store) {}

  @Get()
  @Endpoint({ summary: 'My notifications', allow: 'member', status: 200, answer: pageOf(notification) })
  listNotifications(
    @Granted() { caller, request }: Call,
    @Query({ schema: notificationList }) { unread, ...page }: z.infer<typeof notificationList>,
  ): Promise<Page<z.infer<typeof notification>>> {
    const language = languageOf(request);
    return newestFirst(
      page,
      { memberId: caller.person.id, readAt: unread ? null : undefined },
      (window) => this.store.prisma.notification.findMany(window),
      ({ memberId, occasion, createdAt, readAt, ...row }) => {
        const topic = row.topic as Topic;
        return {
          ...row,
          topic,
          message: TOPICS[topic][language],
          createdAt: createdAt.toISOString(),
          read: readAt !== null,
        };
      },
    );
  }

  @Put('read')
  @Endpoint({ summary: 'Mark all my notifications as read', allow: 'member', status: 204 })
  markNotificationsRead(@Granted() { caller }: Call): Promise<void> {
    return this.markRead({ memberId: caller.person.id });
  }

  @Put(':id/read')
  @Endpoint({ summary: 'Mark a notification as read', allow: 'member', on: 'notification', status: 204 })
  markNotificationRead(@Granted() call: Call): Promise<void> {
    return this.markRead({ id: call.id });
  }

  private async markRead(where: { id: string } | { memberId: string }): Promise<void> {
    await this.store.prisma.notification.updateMany({
      where: { ...where, readAt: null },
      data: { readAt: new Date() },
    });
  }
}
