import { calculate, fault, type Calculation, type Design, type Fault } from '#calc';
import { readData, type Data } from '#intake';
import { partsOf, storeysOf } from './sheet.js';

export interface Calculated {
  readonly design: Design;
  readonly calculation: Calculation;
}

export interface Check {
  readonly faults: readonly Fault[];
  readonly notes: readonly Fault[];
  /** Absent where there are faults. */
  readonly calculated?: Calculated;
}

/** Reads what was typed exactly as the server will, and runs every clause. It takes the data over. */
export function check(typed: Data): Check {
  const tops = partsOf(typed).map((_, part) => storeysOf(typed, part)[0]);
  const reading = readData(typed);
  // The reader turns such storeys round. The table would then show another order than the one calculated.
  const turned = tops.flatMap((top, part) =>
    top === storeysOf(typed, part)[0]
      ? []
      : fault(
          `parts[${part}].storeys`,
          '階が下から順に並んでいます。「上下を反転」で、最上階からの順にしてください。',
          'The storeys run from the bottom up. Use "Reverse" to put the top one first.',
        ),
  );
  const notes = reading.notes ?? [];
  if (!reading.ok || turned.length > 0) return { faults: [...turned, ...(reading.ok ? [] : reading.faults)], notes };
  return { faults: [], notes, calculated: { design: reading.design, calculation: calculate(reading.design) } };
}
