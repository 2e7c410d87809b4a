import { analysisRequests, parseDesign, type AnalysisRequest } from '#calc';
import { attachedModel, parseModel, regularModel } from '#intake';
import type { Model } from '#model';
import { times } from './measure.js';

const SPAN_M = 6;
const STOREY_M = 3.5;
const WEIGHT_KN_M2 = 13;

/** A square concrete building with slabs and foundation girders, read from ST-Bridge, and what its design asks of it. */
export function block(storeys: number, bays: number): { model: Model; request: AnalysisRequest } {
  const spans = times(bays, () => 1000 * SPAN_M);
  const text = regularModel({
    spansX: spans,
    spansY: spans,
    foundationGirder: { width: 700, depth: 2000 },
    storeys: times(storeys, (below) => {
      const side = 1000 - 10 * below;
      return {
        height: 1000 * STOREY_M,
        column: { width: side, depth: side },
        girder: { width: 500, depth: 800 },
        slab: 180,
      };
    }),
  });
  const bytes = Buffer.from(text);

  const widthM = bays * SPAN_M;
  const heightM = storeys * STOREY_M;
  const part = {
    name: 'block',
    heightM,
    eavesHeightM: heightM,
    widthM: { x: widthM, y: widthM },
    route: { x: '3', y: '3' },
    storeys: times(storeys, (above) => ({
      name: `${storeys - above}F`,
      structure: 'rc',
      heightM: STOREY_M,
      weightKN: WEIGHT_KN_M2 * widthM * widthM,
    })),
  };
  const site = { prefecture: '東京都', municipality: '新宿区', soilClass: 2 };
  const design = parseDesign({ format: 'shinsa-design/1', name: 'block', codeDate: '2026-04-01', site, parts: [part] });
  const parsed = parseModel(bytes);
  if (!design.ok || !parsed.ok) throw new Error(JSON.stringify([design, parsed].filter(({ ok }) => !ok)));
  const [request] = analysisRequests(design.design, [attachedModel({ name: 'block.stb', bytes })]);
  if (!request || 'status' in request) throw new Error(JSON.stringify(request));
  return { model: parsed.model, request };
}
