const UTF8 = new TextEncoder();
const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const LONE_SURROGATE = /\p{Surrogate}/u;
const FEW_KEYS = 24;

/** By UTF-16 code unit. `sort` takes longer to set up than insertion takes for the few keys of most objects. */
function sortedKeys(object: object): string[] {
  const keys = Object.keys(object);
  if (keys.length > FEW_KEYS) return keys.sort();
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next] as string;
    let place = next;
    for (; place > 0 && (keys[place - 1] as string) > key; place--) keys[place] = keys[place - 1] as string;
    keys[place] = key;
  }
  return keys;
}

/**
 * Writes RFC 8785 straight into UTF-8. By way of strings, as the `canonicalize` package does, a run's results take
 * longer to write than to calculate. The tests hold the two to the same bytes.
 */
export class CanonicalWriter {
  private buffer = new Uint8Array(2048);
  private end = 0;

  /** What has been written. Good until the next write. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.end);
  }

  clear(): void {
    this.end = 0;
  }

  byte(code: number): void {
    if (this.end === this.buffer.length) this.makeRoom(1);
    this.buffer[this.end++] = code;
  }

  /** Bytes that are canonical already. */
  copy(bytes: Uint8Array): void {
    this.makeRoom(bytes.length).set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Throws on what JSON cannot hold. */
  value(value: unknown): void {
    if (typeof value === 'string') this.string(value);
    else if (Number.isFinite(value) || typeof value === 'boolean' || value === null) this.ascii(String(value));
    else if (typeof value !== 'object') throw new TypeError(`This ${typeof value} has no JSON form`);
    else if (Array.isArray(value)) this.list(value);
    else this.object(value as Record<string, unknown>);
  }

  private list(items: readonly unknown[]): void {
    this.byte(OPEN_LIST);
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.byte(COMMA);
      this.value(items[index] ?? null);
    }
    this.byte(CLOSE_LIST);
  }

  private object(object: Record<string, unknown>): void {
    if (typeof object.toJSON === 'function') {
      this.value((object as { toJSON(): unknown }).toJSON());
      return;
    }
    this.byte(OPEN_OBJECT);
    const start = this.end;
    for (const key of sortedKeys(object)) {
      const value = object[key];
      if (value === undefined) continue;
      if (this.end > start) this.byte(COMMA);
      this.string(key);
      this.byte(COLON);
      this.value(value);
    }
    this.byte(CLOSE_OBJECT);
  }

  private ascii(text: string): void {
    const buffer = this.makeRoom(text.length);
    let { end } = this;
    for (let index = 0; index < text.length; index++) buffer[end++] = text.charCodeAt(index);
    this.end = end;
  }

  private string(text: string): void {
    const { length } = text;
    const buffer = this.makeRoom(3 * length + 2);
    let { end } = this;
    buffer[end++] = QUOTE;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x20 && code < 0x80 && code !== QUOTE && code !== BACKSLASH) buffer[end++] = code;
      else if (code >= 0x800 && (code < 0xd800 || code > 0xdfff)) {
        buffer[end++] = 0xe0 | (code >> 12);
        buffer[end++] = 0x80 | ((code >> 6) & 0x3f);
        buffer[end++] = 0x80 | (code & 0x3f);
      } else if (code >= 0x80 && code < 0x800) {
        buffer[end++] = 0xc0 | (code >> 6);
        buffer[end++] = 0x80 | (code & 0x3f);
      } else {
        this.unusualString(text);
        return;
      }
    }
    buffer[end++] = QUOTE;
    this.end = end;
  }

  /** One that needs an escape or holds a surrogate. */
  private unusualString(text: string): void {
    if (LONE_SURROGATE.test(text)) throw new TypeError('A lone surrogate has no JSON form');
    const json = JSON.stringify(text);
    this.end += UTF8.encodeInto(json, this.makeRoom(3 * json.length).subarray(this.end)).written;
  }

  private makeRoom(count: number): Uint8Array {
    if (this.end + count <= this.buffer.length) return this.buffer;
    const larger = new Uint8Array(2 * (this.end + count));
    larger.set(this.bytes);
    return (this.buffer = larger);
  }
}

/** RFC 8785 in UTF-8: equal content gives equal bytes, and so an equal hash. Throws on what JSON cannot hold. */
export function canonicalBytes(value: unknown): Uint8Array {
  const writer = new CanonicalWriter();
  writer.value(value);
  return writer.bytes;
}

const TEXT = new TextDecoder();

const LARGEST_SPARE = 64 * 1024;
/** A new buffer costs as much as writing a small value. It is taken while in use, since a `toJSON` may come back here. */
let spare: CanonicalWriter | undefined;

export function canonicalJson(value: unknown): string {
  const writer = spare ?? new CanonicalWriter();
  spare = undefined;
  writer.clear();
  writer.value(value);
  if (writer.bytes.length <= LARGEST_SPARE) spare = writer;
  return TEXT.decode(writer.bytes);
}
