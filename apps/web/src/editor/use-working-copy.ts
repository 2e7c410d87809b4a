import { useWindowEvent } from '@mantine/hooks';
import { useCallback, useEffect, useEffectEvent, useMemo, useReducer, useState } from 'react';
import type { Design, Fault } from '#calc';
import type { Data } from '#intake';
import { useT } from '../language/language.js';
import { fieldAt } from '../results/field-names.js';
import { useDraft } from '../ui/draft.js';
import { handovers } from './handover.js';
import { step, type Edit, type History } from './history.js';
import { pack, unpack } from './packing.js';
import { withFrame } from './sheet.js';

/** Within what every browser stores for a site. */
const LONGEST_DRAFT = 2_000_000;

interface Saved {
  readonly packed: string;
  readonly remarks: readonly Fault[];
  readonly fileNames: readonly string[];
}

export interface WorkingCopy {
  readonly history: History;
  readonly edit: Edit;
  readonly travel: (way: 'undo' | 'redo') => void;
  readonly wasRestored: boolean;
  readonly isTooLargeToKeep: boolean;
  /** From the reading of the files that it came from. */
  readonly remarks: readonly Fault[];
  readonly files: File[];
  readonly setFiles: (files: File[]) => void;
  /** Files that had been chosen before a reload, which no browser gives back. */
  readonly lostFiles: readonly string[];
  readonly forget: () => void;
}

/** The design under edit, with its undo history. It begins as what was handed over, or the draft, or `origin`. */
export function useWorkingCopy(projectId: string, source: string, origin: Data): WorkingCopy {
  const t = useT();
  const draft = useDraft<Saved | null>(`editor:${projectId}:${source}`, null);
  const [{ handed, saved }] = useState(() => {
    const waiting = source === 'imported' ? handovers.get(projectId) : undefined;
    if (!waiting) return { saved: draft.value };
    // Named now, since a path counts rows, and rows may move.
    const nameOf = (path: string): string => fieldAt(path.replace(/^design\.?/, ''), waiting.design as Design, t).name;
    const named = waiting.remarks.map((remark) => ({ ...remark, path: nameOf(remark.path) }));
    return { handed: { ...waiting, remarks: named }, saved: null };
  });
  const [history, travel] = useReducer(step, undefined, () => ({
    past: [],
    present: saved ? unpack(saved.packed, origin) : withFrame(handed?.design ?? origin),
    future: [],
  }));
  const edit = useCallback<Edit>((change, typingAt) => {
    travel({ change, typingAt });
  }, []);
  const [files, setFiles] = useState(handed?.files ?? []);
  const [lost] = useState(saved?.fileNames ?? []);
  const lostFiles = lost.filter((name) => !files.some((file) => file.name === name));
  const remarks = (handed ?? saved)?.remarks ?? [];

  const packed = useMemo(() => pack(history.present, origin), [history.present, origin]);
  const isTooLargeToKeep = packed.length > LONGEST_DRAFT;
  const keep = useEffectEvent(() => {
    handovers.delete(projectId);
    const fileNames = [...lostFiles, ...files.map(({ name }) => name)];
    if (isTooLargeToKeep || (history.present === origin && fileNames.length === 0)) draft.clear();
    else draft.set({ packed, remarks, fileNames });
  });
  useEffect(() => {
    keep();
  }, [packed, files]);
  useWindowEvent('beforeunload', (event) => {
    if (isTooLargeToKeep) event.preventDefault();
  });

  return {
    history,
    edit,
    travel,
    wasRestored: saved !== null,
    isTooLargeToKeep,
    remarks,
    files,
    setFiles,
    lostFiles,
    forget: draft.clear,
  };
}
