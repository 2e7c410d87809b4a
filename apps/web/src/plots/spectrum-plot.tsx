import { Fragment, type ReactNode } from 'react';
import { showNumber } from '#calc';
import { directionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { axesFor } from './axis.js';
import { Card } from './card.js';
import { At, Chart, Trace } from './chart.js';
import { DIRECTION_STROKES, Key, Marker, StateKeys, StateMark, THIN } from './marks.js';
import type { Spectrum } from './spectrum.js';
import { NO_CURVE } from './words.js';

export function SpectrumPlot({
  spectrum,
  soilClass,
}: {
  spectrum: Spectrum;
  soilClass: number | undefined;
}): ReactNode {
  const t = useT();
  const { title, citation, period, figure, responses } = spectrum;
  const unit = figure === 'Sa' ? ' m/s²' : '';
  const points = responses.flatMap(({ curve, building }) => (building ? [...curve, building] : curve));
  const basis = figure === 'Sa' ? t('の略算法の Gs ', ' with the simplified Gs') : '';
  return (
    <Card
      title={t(title)}
      citation={citation}
      legend={
        <>
          {responses.map(({ direction }) => (
            <Key
              key={direction ?? ''}
              line={DIRECTION_STROKES[direction ?? 'x']}
              mark={<Marker direction={direction ?? 'x'} />}
            >
              {directionName(direction, t)}
            </Key>
          ))}
          <StateKeys states={responses.map(({ state }) => state)} />
        </>
      }
      notes={
        <>
          {responses.map(({ direction, state, building, factors }) => (
            <p key={direction ?? ''}>
              {state !== 'computed' && <StateMark state={state} />} {directionName(direction, t)}{' '}
              {building ? (
                <>
                  <b>
                    {period} {showNumber(building.x)} s, {figure} {showNumber(building.y)}
                    {unit}
                  </b>{' '}
                  (
                  {Object.entries(factors)
                    .map(([name, value]) => `${name}\u00a0${showNumber(value)}`)
                    .join(', ')}
                  )
                </>
              ) : (
                t('入力が足りないため、建物の点は図示していません。', 'Input is missing, so the building is not drawn.')
              )}
            </p>
          ))}
          <p>
            {soilClass && responses.some(({ curve }) => curve.length > 0)
              ? t(
                  `曲線は第${soilClass}種地盤${basis}によるもの、点は計算に用いた値です。`,
                  `The curve is for soil class ${soilClass}${basis}. The point is what was used.`,
                )
              : t(NO_CURVE)}
          </p>
        </>
      }
    >
      {points.length > 0 && (
        <Chart
          label={t(title)}
          height={240}
          axes={() => axesFor(points, t('周期 (s)', 'Period (s)'), unit ? `${figure} (${unit.trim()})` : figure)}
        >
          {responses.map(({ direction = 'x', state, curve, building }) => (
            <Fragment key={direction}>
              <Trace points={curve} line={DIRECTION_STROKES[direction]} />
              {building && (
                <>
                  <Trace points={[{ ...building, y: 0 }, building]} line={THIN} />
                  <At {...building}>
                    <Marker direction={direction} state={state} />
                  </At>
                </>
              )}
            </Fragment>
          ))}
        </Chart>
      )}
    </Card>
  );
}
