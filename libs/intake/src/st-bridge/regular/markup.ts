export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** An element, without the attributes that are undefined. Each child has a line of its own. */
export function element(tag: string, attributes: Attributes, children: readonly string[] = []): string {
  const stated = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escaped(String(value))}"`,
  );
  const head = tag + stated.join('');
  return children.length > 0 ? `<${head}>\n${children.join('\n')}\n</${tag}>` : `<${head}/>`;
}

/** The format has no empty lists. */
export const list = (tag: string, children: readonly string[]): string[] =>
  children.length > 0 ? [element(tag, {}, children)] : [];
