import type { AnchorBolts, ColumnBase } from '#model';
import { keyOf, nameOf, parseNumber, wordOf } from '../attributes.js';
import type { Element } from '../xml.js';
import type { SectionContext } from './context.js';

type Position = AnchorBolts['positions'][number];

const KINDS = new Map<string, ColumnBase['kind']>([
  ['EXPOSE', 'exposed'],
  ['EMBEDDED', 'embedded'],
  ['WRAP', 'wrapped'],
  ['UNEMBEDDED', 'wrapped'],
  ['UNEMBEDDED2', 'wrapped'],
]);

const MOST_IN_A_ROW = 50;

/** From the centre of the plate. 2.0 counts the bolts along each edge: `STD` has bolts in the corners, and `CUT` none. */
function aroundPlate(bolts: Element, plate: ColumnBase['plate'], { reader }: SectionContext): Position[] {
  if (!plate) return [];
  const isCut = keyOf(bolts.attributes.arrangement_bolt) === 'CUT';
  const side = (axis: string, size: number): { edges: number[]; row: number[] } => {
    const inset = (name: string): number => reader.given(bolts, `${name}_${axis}`) ?? NaN;
    const [from, to] = [inset('d1') - size / 2, size / 2 - inset('d2')];
    const length = Math.min(reader.given(bolts, `n_${axis}`) ?? 0, MOST_IN_A_ROW);
    const share = (index: number): number =>
      isCut || length === 1 ? (index + 1) / (length + 1) : index / (length - 1);
    return { edges: [from, to], row: Array.from({ length }, (_, index) => from + (to - from) * share(index)) };
  };
  const [x, y] = [side('x', plate.width), side('y', plate.depth)];
  const all = [
    ...y.edges.flatMap((alongDepth) => x.row.map((alongWidth) => ({ alongWidth, alongDepth }))),
    ...x.edges.flatMap((alongWidth) => y.row.map((alongDepth) => ({ alongWidth, alongDepth }))),
  ];
  return [...new Map(all.map((one) => [`${Math.round(one.alongWidth)} ${Math.round(one.alongDepth)}`, one])).values()];
}

export function readColumnBase(context: SectionContext): ColumnBase | undefined {
  const { element, reader } = context;
  const find = (attribute: string): Element | undefined =>
    element.inner.find(({ tag, attributes }) => tag.includes('Base') && attributes[attribute]);
  const [product, ofPlate, ofBolts] = [find('product_code'), find('b_x'), find('name_bolt')];
  const named = [element, ...element.inner].map(({ attributes }) => attributes.base_type).find(Boolean);
  const kind = KINDS.get(keyOf(named)) ?? ((product ?? ofBolts) && 'exposed');
  if (!kind) return undefined;

  const [width, depth, thickness] = ['b_x', 'b_y', 't'].map((name) => ofPlate && reader.given(ofPlate, name));
  const plate = width && depth && thickness ? { width, depth, thickness } : undefined;
  const offsetOf = (one: Element | undefined): Position => ({
    alongWidth: (one && reader.stated(one, 'offset_x')) ?? 0,
    alongDepth: (one && reader.stated(one, 'offset_y')) ?? 0,
  });
  const centre = offsetOf(ofPlate);
  const listed = element.inner.filter(({ parent }) => parent === ofBolts).map(offsetOf);
  const positions = (listed.length > 0 || !ofBolts ? listed : aroundPlate(ofBolts, plate, context))
    .map((one) => ({ alongWidth: one.alongWidth + centre.alongWidth, alongDepth: one.alongDepth + centre.alongDepth }))
    .filter(({ alongWidth, alongDepth }) => Number.isFinite(alongWidth + alongDepth));
  const diameter = parseNumber(/[\d.]+/.exec(keyOf(ofBolts?.attributes.name_bolt))?.[0] ?? '');
  const bolts =
    ofBolts && diameter && positions.length > 0
      ? {
          diameter,
          length: reader.given(ofBolts, 'length_bolt', 'l'),
          grade: wordOf(ofBolts.attributes.strength_bolt),
          positions,
        }
      : undefined;
  return { kind, product: product && nameOf(product.attributes.product_code), plate, bolts };
}
