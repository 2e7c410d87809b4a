import type { Text } from '#calc';
import type { Role } from '#kernel';
import type { Me } from '../api/types.js';

export interface Destination extends Text {
  readonly to: string;
}

const projects = { to: '/projects', ja: '案件', en: 'Projects' };
const reviews = { to: '/reviews', ja: '審査', en: 'Reviews' };
const decisions = { to: '/decisions', ja: '決定の検索', en: 'Decisions' };
const BODY = [{ to: '/reviews', ja: '受信箱', en: 'Inbox' }, decisions];

const BY_ROLE: Record<Role, readonly Destination[]> = {
  designer: [projects, reviews, decisions],
  reviewer: BODY,
  clerk: BODY,
  auditor: [
    decisions,
    reviews,
    { to: '/replays', ja: '再計算', en: 'Replays' },
    { to: '/exports', ja: '持出しの記録', en: 'Exports' },
    { to: '/verify', ja: '証跡の検証', en: 'Verify' },
  ],
  admin: [{ to: '/organisations', ja: '組織', en: 'Organisations' }],
};

/** The main menu. Its first entry is where the member starts. */
export const destinationsOf = (me: Me): Destination[] => [...new Set(me.roles.flatMap((role) => BY_ROLE[role]))];
