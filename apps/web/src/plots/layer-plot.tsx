import type { ReactNode } from 'react';
import { ReferenceLine } from 'recharts';
import { showNumber, type Curve, type Text } from '#calc';
import { directionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { axesFor } from './axis.js';
import { Card } from './card.js';
import { At, Chart, LETTERING, Trace } from './chart.js';
import type { Layer } from './layer.js';
import { BOUND_STROKES, DIRECTION_STROKES, Key, Marker, StateKeys, StateMark, THIN } from './marks.js';
import { NO_CURVE } from './words.js';
import type { Point } from './working.js';

const MARK_NAMES = {
  delta: { ja: '基準変位 δ', en: 'Basic displacement δ' },
  deltaR: { ja: '応答変位 δr', en: 'Response δr' },
  deltaS: { ja: '設計限界変位 δs', en: 'Design limit δs' },
} satisfies Record<string, Text>;
type MarkName = keyof typeof MARK_NAMES;

const BASIC = <path d="M0-5V5" {...DIRECTION_STROKES.x} />;

const pointOf = ({ displacementM, forceKN }: Curve['points'][number]): Point => ({ x: displacementM, y: forceKN });

export function LayerPlot({ layer }: { layer: Layer }): ReactNode {
  const t = useT();
  const { direction, status, citation, curve, hasResponse } = layer;
  const title = t('免震層の荷重変形関係', 'Force and displacement of the isolation layer');
  const marks = new Map(curve?.marks.map((mark) => [mark.symbol, pointOf(mark)]));
  const [basic, limit] = [marks.get('delta'), marks.get('deltaS')];
  const response = status === 'incomplete' ? undefined : marks.get('deltaR');
  const [skeleton, loop] = [curve?.points.map(pointOf) ?? [], curve?.loop.map(pointOf) ?? []];
  const [displacement, force] = [t('変位 (m)', 'Displacement (m)'), t('水平力 (kN)', 'Force (kN)')];
  const said = (name: MarkName, point: Point | undefined): ReactNode => (
    <p>
      {t(MARK_NAMES[name])} {point ? <b>{showNumber(point.x)} m</b> : t('は求められていません。', 'is not known.')}
    </p>
  );
  const row = (name: string, { x, y }: Point): string[] => [name, showNumber(x), showNumber(y)];
  return (
    <Card
      title={title}
      citation={citation}
      legend={
        <>
          <Key line={DIRECTION_STROKES.x}>{t('骨格曲線', 'Skeleton')}</Key>
          <Key line={THIN}>{t('δs での履歴', 'Loop at δs')}</Key>
          <Key line={BOUND_STROKES.limit}>{t(MARK_NAMES.deltaS)}</Key>
          {basic && <Key mark={BASIC}>{t(MARK_NAMES.delta)}</Key>}
          {response && <Key mark={<Marker direction="x" />}>{t(MARK_NAMES.deltaR)}</Key>}
          {response && <StateKeys states={[status]} />}
        </>
      }
      notes={
        <>
          <p>
            <StateMark state={status} /> {directionName(direction, t)}
          </p>
          {!curve && <p>{t(NO_CURVE)}</p>}
          {curve && hasResponse && said('deltaR', response)}
          {curve && said('deltaS', limit)}
        </>
      }
      figures={
        curve && {
          columns: [t('点', 'Point'), displacement, force],
          rows: [
            ...skeleton.slice(1, -1).map((point, index) => row(t(`折れ点 ${index + 1}`, `Bend ${index + 1}`), point)),
            ...Object.entries(MARK_NAMES).flatMap(([symbol, name]) => {
              const point = marks.get(symbol);
              return point ? [row(t(name), point)] : [];
            }),
          ],
        }
      }
    >
      {curve && (
        <Chart label={title} height={240} axes={() => axesFor([...skeleton, ...loop], displacement, force)}>
          <ReferenceLine x={0} stroke="var(--line)" />
          <ReferenceLine y={0} stroke="var(--line)" />
          <Trace points={loop} line={THIN} />
          <Trace points={skeleton} line={DIRECTION_STROKES.x} />
          {limit && (
            <ReferenceLine
              x={limit.x}
              {...BOUND_STROKES.limit}
              label={{ value: 'δs', position: 'top', ...LETTERING }}
            />
          )}
          {basic && <At {...basic}>{BASIC}</At>}
          {response && (
            <At {...response}>
              <Marker direction="x" state={status} />
            </At>
          )}
        </Chart>
      )}
    </Card>
  );
}
