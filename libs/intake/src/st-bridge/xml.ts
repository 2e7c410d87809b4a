import { SaxesParser } from 'saxes';
import { MAX_DEPTH, quote } from '#calc';
import { decode } from '../decode.js';
import { tooDeep, Unreadable } from '../document.js';

export interface Element {
  /** Without any namespace prefix. */
  readonly tag: string;
  /** By lower-case name, which makes most of 1.x and 2.x alike. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  /** All that a record holds, at any depth, in the order of the file. */
  readonly inner: Element[];
  /** Within a record, the element that holds it. */
  readonly parent: Element | undefined;
  text: string;
}

/** `record`: hand the element over with all that it holds. `head`: hand it over alone, and look inside. */
export type Interest = 'record' | 'head' | undefined;

const MAX_ATTRIBUTES = 200;
const MAX_IN_RECORD = 2000;
const MAX_TEXT = 20_000;
const MAX_KEPT = 2_000_000;

const DECLARATION = /^\s*<\?xml\s[^>]{0,200}\?>/;

/** Exporters declare Shift_JIS and write UTF-8, so the bytes decide. Any other encoding is known only by its label. */
function textOf(bytes: Uint8Array): string {
  const declaration = DECLARATION.exec(new TextDecoder().decode(bytes.subarray(0, 300)))?.[0] ?? '';
  const label = /encoding\s*=\s*["']([\w.:-]+)/.exec(declaration)?.[1];
  if (!label || /^utf|s(hift)?[_-]?jis|932|31j/i.test(label)) return decode(bytes);
  for (const encoding of /2022/.test(label) ? [label] : ['utf-8', label]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  return decode(bytes);
}

export const tooMany = (ja: string, en: string, limit: number, line: number): Unreadable =>
  new Unreadable(
    `${ja}が多すぎます。上限は ${limit.toLocaleString('en')} です。`,
    `Too many ${en}: the limit is ${limit.toLocaleString('en')}.`,
    line,
  );

function malformed({ message }: Error, line: number): Unreadable {
  const cause = quote(message.replace(/^\d+:\d+: /, ''));
  return message.includes('unclosed tag')
    ? new Unreadable(
        `XML が途中で終わっています（${cause}）。モデルを書き出し直してください。`,
        `The XML ends too early (${cause}). Export the model again.`,
        line,
      )
    : new Unreadable(`XML として正しくありません（${cause}）。`, `This is not well-formed XML (${cause}).`, line);
}

/** Reads in one pass, and builds only the elements that `interest` asks for by their path from the root. */
export function readXml(
  bytes: Uint8Array,
  interest: (path: readonly string[]) => Interest,
  take: (element: Element, path: readonly string[]) => void,
): void {
  const text = textOf(bytes).replace(DECLARATION, (declaration) => declaration.replace(/[^\n]/g, ''));
  if (text.trim() === '') throw new Unreadable('ファイルが空です。', 'The file is empty.');
  const parser = new SaxesParser();
  const path: string[] = [];
  /** The open record, and the open elements inside it. */
  const open: Element[] = [];
  let [line, attributeCount, kept] = [1, 0, 0];

  parser.on('error', (error) => {
    throw malformed(error, parser.line);
  });
  parser.on('doctype', () => {
    throw new Unreadable(
      'DOCTYPE 宣言と実体（ENTITY）は使えません。ST-Bridge には不要です。',
      'A DOCTYPE and its entities are refused. ST-Bridge has no need of them.',
      parser.line,
    );
  });
  parser.on('opentagstart', () => {
    [line, attributeCount] = [parser.line, 0];
    if (path.length >= MAX_DEPTH) throw tooDeep(line);
  });
  parser.on('attribute', () => {
    if (++attributeCount > MAX_ATTRIBUTES) throw tooMany('要素の属性', 'attributes', MAX_ATTRIBUTES, line);
  });
  parser.on('opentag', ({ name, attributes: given }) => {
    const tag = name.slice(name.indexOf(':') + 1);
    path.push(tag);
    const [record] = open;
    const wanted = record ? 'record' : interest(path);
    if (!wanted) return;
    if (++kept > MAX_KEPT) throw tooMany('モデルの要素', 'elements in the model', MAX_KEPT, line);
    const attributes: Record<string, string> = {};
    for (const key in given) attributes[key.toLowerCase()] = given[key]?.trim() ?? '';
    const element = { tag, attributes, line, inner: [], parent: open.at(-1), text: '' };
    if (wanted === 'head') take(element, path);
    else open.push(element);
    if (record && record.inner.push(element) > MAX_IN_RECORD)
      throw tooMany('部材・断面の子要素', 'elements in one member or section', MAX_IN_RECORD, line);
  });
  const addText = (piece: string): void => {
    const element = open.at(-1);
    if (!element || piece.trim() === '') return;
    element.text += piece;
    if (element.text.length > MAX_TEXT) throw tooMany('要素内の文字', 'characters in one element', MAX_TEXT, line);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    if (element && open.length === 0) take(element, path);
    path.pop();
  });
  parser.write(text).close();
}
