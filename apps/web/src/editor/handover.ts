import type { Fault } from '#calc';
import type { Answer } from '../api/types.js';

/** What the upload page read, on its way to the editor. */
export interface Handover {
  readonly design?: Record<string, unknown>;
  /** What the reader assumed, left out or did not understand. */
  readonly remarks: readonly Fault[];
  readonly files: File[];
}

/** In memory, since storage takes neither files nor a large design. */
export const handovers = new Map<string, Handover>();

export function handOver(projectId: string, imported: Answer<'importDesign'> | undefined, files: File[]): void {
  handovers.set(projectId, {
    design: imported?.design,
    remarks: [...(imported?.gaps ?? []), ...(imported?.notes ?? [])],
    files,
  });
}

export function editorAddress(projectId: string, query: Record<string, string | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `/projects/${projectId}/edit?${new URLSearchParams(given).toString()}`;
}
