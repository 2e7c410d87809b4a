// Brings docs/reference up to date, and refuses a breaking change. With --check it writes nothing.
import { readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '#runtime';
import { breaksIn } from './interface/breaks.js';
import { describeInterface } from './interface/describe.js';

const snapshots = Object.entries(await describeInterface()).map(([file, current]) => {
  const path = packagePath('docs', 'reference', file);
  const [saved, text] = [readFileSync(path, 'utf8'), `${JSON.stringify(current, null, 1)}\n`];
  return { file, path, text, isStale: saved !== text, breaks: breaksIn(file, JSON.parse(saved), JSON.parse(text)) };
});

const faults = snapshots.flatMap(({ file, breaks }) => breaks.map((line) => `A breaking change to ${file}: ${line}`));
const stale = snapshots.filter(({ isStale }) => isStale);
if (faults.length === 0 && process.argv.includes('--check')) {
  faults.push(...stale.map(({ file }) => `${file} lacks a compatible change. Run npm run snapshot.`));
}
if (faults.length === 0) for (const { path, text } of stale) writeFileSync(path, text);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length === 0 ? 0 : 1;
