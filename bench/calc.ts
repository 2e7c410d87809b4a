import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CalcFigures } from './programs/calculate.js';
import { against, summarised, type Scale } from './support/measure.js';
import { figuresFrom, Rig } from './support/rig.js';
import { tower } from './support/tower.js';

const RUNS = 5;

/** Each run is a new process, so it pays for its own warm-up and has its own peak memory. */
async function medianOfRuns({ folder }: Rig, members: number): Promise<CalcFigures> {
  const file = join(folder, 'design.json');
  writeFileSync(file, tower(members));
  const runs: Record<string, number[]> = {};
  for (let run = 0; run < RUNS; run++) {
    const figures = await figuresFrom<CalcFigures>('calculate', [file]);
    for (const [name, value] of Object.entries(figures)) (runs[name] ??= []).push(value);
  }
  return summarised(`${members} members, median`, runs, 0.5) as CalcFigures;
}

export const calc = (scaled: Scale): Promise<void> =>
  Rig.use(async (rig) => {
    const [small, large] = [await medianOfRuns(rig, scaled(2000)), await medianOfRuns(rig, 10 * scaled(2000))];
    against('The larger, ms', large.totalMs, 1000);
    against('The larger, MB', large.peakMB, 500);
    against('Time at ten times the members', large.totalMs / small.totalMs, 12);
  });
