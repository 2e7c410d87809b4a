import { BrowserBuffer, sameBytes } from './browser-buffer.js';
import { crc32 } from './crc32.js';
import type { Entry, Fields, Naming } from './zip-records.js';

const UTF8_NAME = 0x800;
const UNICODE_PATH = { id: 0x7075, version: 1, head: 5 };
const SLASH = 0x2f;
const LONE_SURROGATE = 0xdc00;

const asUtf8 = (bytes: Uint8Array): string => BrowserBuffer.from(bytes).toString();
const isUtf8 = (bytes: Uint8Array): boolean => BrowserBuffer.from(asUtf8(bytes)).equals(bytes);

/** The code page is not known. No UTF-8 gives a lone surrogate, so two spellings never come out as one name. */
const asUnknown = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : LONE_SURROGATE + byte)).join('');

const unicodePathsIn = ({ extras }: Naming): Fields[] =>
  extras
    .filter(({ id, data }) => id === UNICODE_PATH.id && data.bytes.length > UNICODE_PATH.head)
    .map(({ data }) => data);

export function nameOf(entry: Entry): string {
  const { rawName, flags } = entry;
  const alias = unicodePathsIn(entry)
    .find((field) => field.bytes[0] === UNICODE_PATH.version && field.u32(1) === crc32(rawName))
    ?.bytes.subarray(UNICODE_PATH.head);
  const name = alias || flags & UTF8_NAME || isUtf8(rawName) ? asUtf8(alias ?? rawName) : asUnknown(rawName);
  return name.replaceAll('\\', '/');
}

/** A name in a code page may be spelt again in Unicode, but only its top folder may differ. */
function respells(alias: Uint8Array, rawName: Uint8Array): boolean {
  if (sameBytes(alias, rawName)) return true;
  const [here, there] = [rawName.indexOf(SLASH), alias.indexOf(SLASH)];
  return !isUtf8(rawName) && here >= 0 && there >= 0 && sameBytes(rawName.subarray(here), alias.subarray(there));
}

/** Whether every tool would unpack the entry under the same name. */
export const hasOneName = (entry: Entry, local: Naming): boolean =>
  sameBytes(local.rawName, entry.rawName) &&
  [entry, local]
    .flatMap(unicodePathsIn)
    .every(({ bytes }) => respells(bytes.subarray(UNICODE_PATH.head), entry.rawName));
