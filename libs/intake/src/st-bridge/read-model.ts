import type { Fault, ModelStorey, Section } from '#calc';
import { LeftOut, steelMembers, storeyFigures, type MemberRow } from '#model';
import { notFoundIn } from './not-found.js';
import { parseModel } from './parse-model.js';

/** A design file as far as a model goes. */
export interface PartialDesign {
  readonly format: 'shinsa-design/1';
  readonly name?: string;
  readonly parts: readonly {
    readonly name: string;
    readonly storeys: readonly ModelStorey[];
    readonly sections?: readonly Section[];
    readonly members?: readonly MemberRow[];
  }[];
}

export type ReadModel =
  | {
      readonly ok: true;
      readonly version: string;
      /** From the top down. */
      readonly storeys: readonly ModelStorey[];
      readonly design: PartialDesign;
      /** What a design needs and the model does not give. */
      readonly notFound: readonly Fault[];
      /** What the model holds and the design does not. */
      readonly leftOut: readonly Fault[];
    }
  | { readonly ok: false; readonly faults: Fault[] };

/** Reads ST-Bridge 1.3 to 2.1. Whatever the bytes, it gives the model's figures or faults. */
export function readModel(bytes: Uint8Array): ReadModel {
  const parsed = parseModel(bytes);
  if (!parsed.ok) return parsed;
  const { model } = parsed;
  const leftOut = new LeftOut();
  // A design's storey has neither of these.
  const storeys = storeyFigures(model, leftOut).map(
    ({ floorAreaM2: _area, ownWeightKN: _weight, ...storey }) => storey,
  );
  const steel = steelMembers(model, leftOut);
  const part = { name: 'main', storeys, ...(steel.sections.length > 0 && steel) };
  return {
    ok: true,
    version: model.version,
    storeys,
    design: { format: 'shinsa-design/1', ...(model.name !== '' && { name: model.name }), parts: [part] },
    notFound: notFoundIn(storeys, steel.sections),
    leftOut: leftOut.notes(),
  };
}
