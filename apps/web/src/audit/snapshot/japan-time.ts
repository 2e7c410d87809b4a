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

/** The instant that an address names. Without a zone it is in Japan, and a `+` that was not escaped arrives as a space. */
export function instantIn(given = ''): string | undefined {
  const zoned = fromJapanField(given) ?? given.replace(/ (?=\d\d:\d\d$)/, '+');
  const ms = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(zoned) ? Date.parse(zoned) : NaN;
  return Number.isNaN(ms) ? undefined : new Date(ms).toISOString();
}
