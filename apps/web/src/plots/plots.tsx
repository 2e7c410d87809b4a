import { Stack, Text } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import type { ClauseResult, Design } from '#calc';
import { useT } from '../language/language.js';
import { Empty } from '../ui/loaded.js';
import { PLOTTED_CLAUSES } from './clauses.js';
import { Fold } from '../ui/fold.js';
import { LayerPlot } from './layer-plot.js';
import { layersOf } from './layer.js';
import { ECCENTRICITY } from './measures.js';
import { PlanPlot } from './plan-plot.js';
import { plansOf } from './plan.js';
import classes from './plots.module.css';
import { ProfilePlot } from './profile-plot.js';
import { profilesOf } from './profile.js';
import { SpectrumPlot } from './spectrum-plot.js';
import { spectraOf } from './spectrum.js';
import { resultsOf, type Part } from './working.js';

/** Further parts are drawn when they are opened. */
const OPEN_PARTS = 3;

interface Props {
  readonly design: Design;
  /** At least every result of `PLOTTED_CLAUSES`. */
  readonly results: readonly ClauseResult[];
}

export const Plots = memo(function Plots({ design, results }: Props): ReactNode {
  const plotted = resultsOf(results, PLOTTED_CLAUSES);
  return (
    <Stack gap="xs">
      {design.parts.map((part, index) => {
        const own = plotted.filter(({ subject }) => subject.part === part.name);
        const plots = <PartPlots key={part.name} design={design} part={part} results={own} />;
        return design.parts.length === 1 ? (
          plots
        ) : (
          <Fold key={part.name} label={part.name} open={index < OPEN_PARTS}>
            {plots}
          </Fold>
        );
      })}
    </Stack>
  );
});

function PartPlots({ design: { site }, part, results }: Props & { part: Part }): ReactNode {
  const t = useT();
  if (results.length === 0) return <Empty>{t('図にできる結果がありません。', 'There are no results to plot.')}</Empty>;
  const [profiles, plans] = [profilesOf(part, results), plansOf(part, results)];
  const lacksPlan = plans.length === 0 && profiles.some(({ measure }) => measure === ECCENTRICITY);
  return (
    <>
      <div className={classes.grid}>
        {layersOf(results).map((layer, index) => (
          <LayerPlot key={index} layer={layer} />
        ))}
        {profiles.map((profile) => (
          <ProfilePlot key={profile.measure.title.en} profile={profile} />
        ))}
        {spectraOf(site, results).map((spectrum) => (
          <SpectrumPlot key={spectrum.title.en} spectrum={spectrum} soilClass={site.soilClass} />
        ))}
        <PlanPlot plans={plans} name={`plan.${part.name}`} />
      </div>
      {lacksPlan && (
        <Text size="xs" c="dimmed" mt={4}>
          {t(
            '剛性要素の入力がないため、重心と剛心の平面図はありません。',
            'The design gives no elements, so there is no plan of the centres of mass and rigidity.',
          )}
        </Text>
      )}
    </>
  );
}
