import { readFileSync } from 'node:fs';
import { calculate } from '#calc';
import { readDesign } from '#intake';
import { PLOTTED_CLAUSES } from '../clauses.js';

/** An example's first part after `change`, with no more results than a page is given. */
export function example(name, change = (_part, _design) => undefined) {
  const path = `examples/${name.includes('/') ? name : `${name}/design`}.yaml`;
  const { design } = readDesign(readFileSync(path), path);
  const [part] = design.parts;
  change(part, design);
  const results = calculate(design).results.filter(
    ({ clause, subject }) => PLOTTED_CLAUSES.includes(clause) && subject.part === part.name,
  );
  return { design, part, results };
}

export const storeyOf = (part, name) => part.storeys.find((storey) => storey.name === name);
