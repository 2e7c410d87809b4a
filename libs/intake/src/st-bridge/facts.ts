import { remembered, type Facts } from '#model';
import { keyOf, nameOf, parseNumber } from './attributes.js';
import type { Element } from './xml.js';

/** Ids and GUIDs are drawn anew by each export. Concrete is compared as it is inherited. */
const NO_FACT = /^(guid|globalid|id|strength_concrete|concrete_strength|pos|order)$|^id_|^idnode|_id(_|$)/;
const NODE_LISTS = /^Stb(Node|Open)/;

/** `200.0` is `200` and `True` is `true`. Zero is what an absent attribute means. */
export function plain(text: string): string {
  const number = parseNumber(text);
  if (number !== undefined) return Math.abs(number) < 0.005 ? '' : String(Number(number.toFixed(2)));
  return /^(true|false)$/i.test(text) ? text.toLowerCase() : nameOf(text);
}

const partsOf = ({ inner }: Element): Element[] => inner.filter(({ tag }) => !NODE_LISTS.test(tag));

export function factsOf(element: Element, prefix = ''): Map<string, string> {
  const facts = new Map<string, string>();
  const add = (under: string, { attributes }: Element): void => {
    for (const [name, text = ''] of Object.entries(attributes)) {
      const value = NO_FACT.test(name) ? '' : plain(text);
      if (value !== '') facts.set(under + nameOf(name), value);
    }
  };
  add(prefix, element);
  const seen = new Map<string, number>();
  for (const inner of partsOf(element)) {
    const { pos } = inner.attributes;
    const step = nameOf(inner.tag) + (pos ? `[${keyOf(nameOf(pos))}]` : '');
    const count = (seen.get(step) ?? 0) + 1;
    seen.set(step, count);
    add(`${prefix}${step}${count > 1 ? `[${count}]` : ''}.`, inner);
  }
  return facts;
}

/** Most members of a model state the same as many others, and so share one map. */
export function sharedFacts(): (element: Element) => Facts {
  const known = new Map<string, Facts>();
  const stated = ({ tag, attributes }: Element): string => {
    let text = tag;
    for (const name in attributes)
      if (name === 'pos' || !NO_FACT.test(name)) text += `\0${name}=${attributes[name] ?? ''}`;
    return text;
  };
  return (element) =>
    remembered(known, [element, ...partsOf(element)].map(stated).join('\0\0'), () => factsOf(element));
}
