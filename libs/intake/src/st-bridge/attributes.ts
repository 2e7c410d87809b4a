import { quote, type Fault } from '#calc';
import { concreteNamed, remembered, type Concrete, type Member, type Omission } from '#model';
import { unreadValue, type Doubt } from './doubts.js';
import type { Element } from './xml.js';

const MAX_FAULTS = 100;
/** Of one member or section. */
const MAX_DOUBTS = 5;
const LONGEST_NAME = 100;
const LARGEST_NUMBER = 1e9;

/** A name as a design may hold it. */
export const nameOf = (text = ''): string =>
  text
    .slice(0, LONGEST_NAME)
    .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
    .trim()
    .normalize('NFC');

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function parseNumber(text: string): number | undefined {
  if (text.length > 40) return undefined;
  if (NUMBER.test(text)) return Number(text);
  const plain = text.normalize('NFKC').replace(/^[−▲△]/, '-');
  const digits = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(plain) ? plain.replaceAll(',', '') : plain;
  return NUMBER.test(digits) ? Number(digits) : undefined;
}

/** An id or a keyword, however it was typed. */
export const keyOf = (text = ''): string => text.normalize('NFKC').toUpperCase();

/** A grade or a bar's size, where one is given. */
export const wordOf = (text?: string): string | undefined => keyOf(nameOf(text)) || undefined;

const FLAGS = new Map(Object.entries({ TRUE: true, '1': true, FALSE: false, '0': false }));

export const flagOf = (text?: string): boolean | undefined => (text ? FLAGS.get(keyOf(text)) : undefined);

/**
 * Reads values from attributes. It gathers the faults of a file, so that they come all at once, and the doubts about
 * what is being read, which become the model's omissions. Only places and sizes are worth refusing a file for.
 */
export class Reader {
  readonly faults: Fault[] = [];
  readonly omissions: Omission[] = [];
  private readonly doubts: Doubt[] = [];
  private readonly concretes = new Map<string, Concrete>();

  doubt(doubt: Doubt): void {
    if (this.doubts.length < MAX_DOUBTS && !this.doubts.some(({ reason }) => reason.en === doubt.reason.en))
      this.doubts.push(doubt);
  }

  /** Those raised since they were last taken. */
  takeDoubts(): Doubt[] {
    return this.doubts.splice(0);
  }

  omit({ tag, attributes, line }: Element, doubts: readonly Doubt[], member?: Member): void {
    for (const doubt of doubts)
      this.omissions.push({
        key: member?.key ?? nameOf(tag),
        name: member?.mark ?? nameOf(attributes.name),
        line,
        ...doubt,
      });
  }

  refuseRepeated(element: Element, id: string): void {
    this.refuse(
      element,
      `${quote(id)} が、異なる内容で 2 回定義されています。`,
      `${quote(id)} is defined twice, in different ways.`,
    );
  }

  refuse({ tag, line }: Element, ja: string, en: string): void {
    const where = nameOf(tag);
    if (this.faults.length < MAX_FAULTS)
      this.faults.push({ path: '', line, message: { ja: `${where}: ${ja}`, en: `${where}: ${en}` } });
  }

  number(element: Element, name: string): number | undefined {
    const text = element.attributes[name];
    if (text === undefined || text === '') return undefined;
    const value = parseNumber(text);
    if (value !== undefined && Math.abs(value) <= LARGEST_NUMBER) return value;
    this.refuse(
      element,
      `${name} の値 ${quote(text)} は、寸法や角度として読めません。`,
      `${name} is ${quote(text)}, which cannot be read as a size or an angle.`,
    );
    return undefined;
  }

  required(element: Element, name: string): number {
    if (!element.attributes[name]) this.refuse(element, `${name} がありません。`, `${name} is missing.`);
    return this.number(element, name) ?? 0;
  }

  /** The first of these attributes that is above zero. Exporters write 0 for a size that they do not have. */
  size(element: Element, ...names: string[]): number | undefined {
    return names.map((name) => this.number(element, name)).find((value) => value !== undefined && value > 0);
  }

  /** As `number`, but what cannot be read is a doubt. */
  stated(element: Element, name: string): number | undefined {
    const text = element.attributes[name];
    if (!text) return undefined;
    const value = parseNumber(text);
    if (value !== undefined && Math.abs(value) <= LARGEST_NUMBER) return value;
    this.doubt(unreadValue(name, text));
    return undefined;
  }

  /** As `size`, but what cannot be read is a doubt. */
  given(element: Element, ...names: string[]): number | undefined {
    return names.map((name) => this.stated(element, name)).find((value) => value !== undefined && value > 0);
  }

  /** What a keyword means. One that is not among the choices is a doubt. */
  choice<Meaning>(element: Element, name: string, choices: Readonly<Record<string, Meaning>>): Meaning | undefined {
    const text = element.attributes[name];
    const meaning = text ? choices[keyOf(text)] : undefined;
    if (text && meaning === undefined) this.doubt(unreadValue(name, text));
    return meaning;
  }

  /** The concrete that an element names, such as `FC21`. `FC0` names none: it is inherited. */
  concrete({ attributes }: Element): Concrete | undefined {
    const name = wordOf(attributes.strength_concrete ?? attributes.concrete_strength)?.replaceAll(' ', '') ?? '';
    return /^(FC)?0*$/.test(name) ? undefined : remembered(this.concretes, name, () => concreteNamed(name));
  }
}
