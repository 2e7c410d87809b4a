import type { Fault } from '#calc';
import type { Model } from '#model';
import { Unreadable } from '../document.js';
import { nameOf, Reader } from './attributes.js';
import { gather, type Lists } from './gather.js';
import { Members } from './members/members.js';

export const MAX_MODEL_BYTES = 64 * 1024 * 1024;

export type ParsedModel =
  { readonly ok: true; readonly model: Model } | { readonly ok: false; readonly faults: Fault[] };

function modelOf(lists: Lists, reader: Reader): Model {
  const { version, common, nodes, gridLines } = lists;
  const concrete = common && reader.concrete(common);
  const levels = lists.levels
    .map(({ nodeIds, ...level }) => ({ ...level, nodes: nodeIds.flatMap((id) => nodes.get(id) ?? []) }))
    .sort((a, b) => a.z - b.z);
  const members = new Members(lists, { levels, concrete }, reader);
  return {
    version,
    name: nameOf(common?.attributes.project_name),
    concrete,
    nodes: [...nodes.values()],
    levels,
    gridLines,
    members: lists.members.map((element) => members.read(element)),
    omissions: reader.omissions,
  };
}

/** Reads ST-Bridge 1.3 to 2.1. Whatever the bytes, it gives a model or faults. */
export function parseModel(bytes: Uint8Array): ParsedModel {
  const reader = new Reader();
  try {
    if (bytes.length > MAX_MODEL_BYTES)
      throw new Unreadable('モデルが大きすぎます。上限は 64 MB です。', 'The model is too large: the limit is 64 MB.');
    const model = modelOf(gather(bytes, reader), reader);
    if (reader.faults.length === 0) return { ok: true, model };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    reader.faults.push(error.fault);
  }
  return { ok: false, faults: reader.faults.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}
