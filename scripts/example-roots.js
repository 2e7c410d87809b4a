// Prints what a worker would record for each pinned design: the root of its results, and the hash of each analysis.
// Run it after `npm run build`. Every release of Node must print the same.
import { sha256 } from '#ledger';
import { analysisBytes } from '#review';
import { packResults } from '#store/blocks';
import { calculateWithModels } from '#suite';
import { pinnedDesigns } from './pinned-designs.js';

function onError(error) {
  throw error;
}

for (const { name, design, models } of pinnedDesigns()) {
  const { calculation, analyses } = calculateWithModels(design, models, { onError });
  console.log(name, packResults(calculation.results).root, ...analyses.map((each) => sha256(analysisBytes(each))));
}
