import { readFileSync } from 'node:fs';
import { calculate, parseDesign } from '#calc';

// One calculation of the design in a file, as a line of JSON.

const input: unknown = JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8'));
const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
const parsed = parseDesign(input);
if (!parsed.ok) throw new Error(JSON.stringify(parsed.faults.slice(0, 3)));
const between = performance.now();
const { results } = calculate(parsed.design);
const [end, { user, system }] = [performance.now(), process.cpuUsage(cpuBefore)];
const unfinished = results.find(({ subject, status }) => subject.item !== undefined && status === 'incomplete');
if (unfinished) throw new Error(`${unfinished.id} was not calculated.`);

const figures = {
  results: results.length,
  parseMs: between - start,
  calculateMs: end - between,
  totalMs: end - start,
  cpuMs: (user + system) / 1000,
  peakMB: (process.resourceUsage().maxRSS * 1024) / 1e6,
};
export type CalcFigures = typeof figures;
console.log(JSON.stringify(figures));
