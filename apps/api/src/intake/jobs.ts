import { z } from 'zod';
import { evidenceFaults, fault } from '#calc';
import {
  importDesign,
  modelChanges,
  readData,
  readDesign,
  writeWorkbook,
  type ModelChanges,
  type NamedFile,
  type Reading,
} from '#intake';
import { Refusal, type Fault, type Text } from '#kernel';
import { canonicalBytes } from '#ledger';
import { outlineOf, type Outline } from '#review';
import { shareable } from '#runtime';
import { parseJsonBody } from '../http/body.js';
import { HttpProblem } from '../http/problem.js';
import { faultsIn } from '../http/validation.js';

// All of intake that takes the processor. What goes in and out is cheap to hand to another thread.

export interface Files {
  readonly design: NamedFile;
  readonly tables: readonly NamedFile[];
}

export interface Examined {
  /** Absent where there are faults. */
  readonly design?: { readonly bytes: Uint8Array; readonly outline: Outline };
  readonly faults: readonly Fault[];
  readonly notes?: readonly Fault[];
}

type ExaminedBody = (Examined & { readonly note?: unknown }) | { readonly malformed: { code: string; text: Text } };

export const NO_DESIGN = fault('design', '設計データがありません。', 'The design is missing.');

const jsonBody = z.strictObject({ design: z.unknown().optional(), note: z.unknown().optional() });

const inDesign = (found: Fault): Fault => ({
  ...found,
  path: /^$|^\[/.test(found.path) ? `design${found.path}` : `design.${found.path}`,
});

function examined(reading: Reading, attached: readonly string[]): Examined {
  const faults = (reading.ok ? evidenceFaults(reading.design, attached) : reading.faults).map(inDesign);
  if (!reading.ok || faults.length > 0) return { faults };
  const design = { bytes: shareable(canonicalBytes(reading.design)), outline: outlineOf(reading.design) };
  return { design, faults, notes: reading.notes?.map(inDesign) };
}

export function examineFiles({ design, tables, attached }: Files & { attached: readonly string[] }): Examined {
  return examined(readDesign(design.bytes, design.name, tables), attached);
}

export function examineBody(bytes: Uint8Array): ExaminedBody {
  let body: unknown;
  try {
    body = parseJsonBody(bytes);
  } catch (error) {
    // An error loses its class on the way out of a thread.
    if (error instanceof HttpProblem) return { malformed: { code: error.code, text: error.text } };
    if (error instanceof Refusal) return { faults: error.particulars.faults ?? [] };
    throw error;
  }
  const { design, note } = jsonBody.loose().safeParse(body).data ?? {};
  const found = design === undefined ? { faults: [NO_DESIGN] } : examined(readData(design), []);
  return { ...found, faults: [...faultsIn(jsonBody, body), ...found.faults], note };
}

/** The answer of the import route as JSON, or the faults. */
export function importFiles({ design: file, tables }: Files): Uint8Array | Fault[] {
  const { design, faults, gaps, notes } = importDesign(file.bytes, file.name, tables);
  if (faults.length > 0) return [...faults, ...gaps.filter(({ path }) => path === '')].map(inDesign);
  return new TextEncoder().encode(JSON.stringify({ design, gaps: gaps.map(inDesign), notes: notes.map(inDesign) }));
}

export function compareModels(pair: Parameters<typeof modelChanges>): ModelChanges {
  return modelChanges(...pair);
}

/** The workbook of a stored design, or with none the template. */
export function workbookOf(design?: Uint8Array): Promise<Uint8Array | undefined> {
  return writeWorkbook(design && JSON.parse(new TextDecoder().decode(design)));
}
