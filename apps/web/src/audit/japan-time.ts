const OFFSET = { text: '+09:00', ms: 9 * 60 * 60 * 1000 };

/** The value of a `datetime-local` field that shows this instant in Japan, to the second. */
export const toJapanField = (instant: string): string =>
  new Date(Date.parse(instant) + OFFSET.ms).toISOString().slice(0, 19);

/** The last instant of the second that was typed, so that an event shown at that second has happened by then. */
export function fromJapanField(typed: string): string | undefined {
  const [, minute, second = ':00'] = /^(\d{4}-\d\d-\d\dT\d\d:\d\d)(:\d\d)?$/.exec(typed) ?? [];
  return minute && `${minute}${second}.999${OFFSET.text}`;
}

/** As in 2026-04-01 09:00:00. */
export const showSecond = (instant: string): string => toJapanField(instant).replace('T', ' ');
