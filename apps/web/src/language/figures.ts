import { dayInJapan, type Day } from '#kernel';

const CLOCK = new Intl.DateTimeFormat('en-GB', { timeZone: 'Asia/Tokyo', hour: '2-digit', minute: '2-digit' });

export const today = (): Day => dayInJapan(new Date().toISOString());

/** As in 2026-04-01 09:00, in Japan wherever the browser is. */
export const showInstant = (instant: string): string => `${dayInJapan(instant)} ${CLOCK.format(new Date(instant))}`;

export const showCount = (count: number): string => count.toLocaleString('en-US');

export function showSize(bytes: number): string {
  if (bytes < 1024 * 1024) return `${showCount(Math.ceil(bytes / 1024))} KB`;
  return `${(bytes / 1024 / 1024).toFixed(1)} MB`;
}
