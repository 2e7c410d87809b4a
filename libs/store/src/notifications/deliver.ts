import { v7 as newId } from 'uuid';
import type { Tidings } from '#review';
import { applyChanges } from '../database/changes.js';
import { owe, settle } from '../queue/outbox.js';
import type { Store } from '../store.js';

export interface Delivery {
  /** Nobody is told twice under one name. */
  readonly occasion: string;
  readonly byMail: boolean;
  /** The outbox row that asked for this, if one did. */
  readonly settles?: string;
  readonly requestId?: string;
}

/** Gives each recipient a notification, and owes each a mail in the same write. */
export async function deliver(
  store: Store,
  tidings: Tidings,
  { occasion, byMail, settles, requestId }: Delivery,
): Promise<void> {
  const { organisationId, memberIds, topic, projectId, projectName, reviewId, dueOn } = tidings;
  const staff = await store.prisma.member.findMany({
    select: { id: true },
    where: { organisationId, active: true },
    orderBy: { id: 'asc' },
  });
  const inCharge = staff.filter(({ id }) => memberIds.includes(id));
  const recipients = (inCharge.length > 0 ? inCharge : staff).map(({ id }) => id);
  await store.transaction(async (sql) => {
    const { rows } = await sql.query<{ id: string }>(
      `INSERT INTO notifications (id, member_id, occasion, topic, project_id, project_name, review_id, due_on, created_at)
       SELECT *, $3, $4, $5::uuid, $6, $7::uuid, $8, now() FROM unnest($1::uuid[], $2::uuid[])
       ON CONFLICT DO NOTHING RETURNING id`,
      [recipients.map(() => newId()), recipients, occasion, topic, projectId, projectName, reviewId, dueOn],
    );
    const mails = byMail ? rows.map(({ id }) => owe(id, 'mail', { notificationId: id, requestId })) : [];
    await applyChanges(sql, settles === undefined ? mails : [...mails, settle(settles)]);
  });
  if (byMail) store.outbox.announce();
}
