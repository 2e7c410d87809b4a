import type { ReactNode } from 'react';
import { ReferenceArea, ReferenceLine, useXAxisScale, useYAxisScale, ZIndexLayer, DefaultZIndexes } from 'recharts';
import { useT, type Translate } from '../language/language.js';
import { valueName } from '../language/values.js';
import { angleAxisFor, axisFor, storeyAxis } from './axis.js';
import { Card, type Figures } from './card.js';
import { Chart, LETTERING, Trace } from './chart.js';
import { BOUND_STROKES, DIRECTION_STROKES, Key, Marker, StateKeys, StateMark } from './marks.js';
import {
  gapsOf,
  isDrawn,
  linesOf,
  rulesOf,
  stretchesOf,
  worstOf,
  type Profile,
  type StoreyReading,
} from './profile.js';
import { boundText, directionName, showBound, showKnown, STATE_NAMES } from './words.js';
import { DIRECTIONS, type State } from './working.js';

const placeOf = ({ storey, direction }: StoreyReading): string => `${storey} ${direction.toUpperCase()}`;

export function ProfilePlot({ profile }: { profile: Profile }): ReactNode {
  const t = useT();
  const { measure, directions, readings } = profile;
  const citations = new Set(readings.flatMap(({ result }) => result?.citation ?? []));
  return (
    <Card
      title={t(measure.title)}
      citation={[...citations].join('、')}
      legend={
        <>
          {directions.map((direction) => (
            <Key key={direction} line={DIRECTION_STROKES[direction]} mark={<Marker direction={direction} />}>
              {directionName(direction, t)}
            </Key>
          ))}
          {rulesOf(profile).map((rule) => (
            <Key key={`${rule.kind} ${rule.at}`} line={BOUND_STROKES[rule.kind]}>
              {boundText(rule, measure, t)}
              {rule.directions.length < directions.length && ` (${directionName(rule.directions[0], t)})`}
            </Key>
          ))}
          <StateKeys states={readings.filter(isDrawn).map(({ state }) => state)} />
        </>
      }
      notes={<Notes profile={profile} />}
      figures={figuresOf(profile, t)}
    >
      {readings.some(isDrawn) && <ProfileChart profile={profile} />}
    </Card>
  );
}

function ProfileChart({ profile }: { profile: Profile }): ReactNode {
  const t = useT();
  const { measure, storeys, readings } = profile;
  const rules = rulesOf(profile);
  const values = [...readings.filter(isDrawn).map(({ value }) => value), ...rules.map(({ at }) => at)];
  const across = (measure.symbol === 'angle' ? angleAxisFor : axisFor)(values, t(measure.axis));
  return (
    <Chart
      label={t(`${measure.title.ja}の高さ方向の分布`, `${measure.title.en} over the height`)}
      height={Math.min(Math.max(240, 60 + 20 * storeys.length), 560)}
      axes={() => [across, storeyAxis(storeys)]}
    >
      {gapsOf(profile).map(({ from, to, lacking }) => (
        <ReferenceArea
          key={from}
          y1={from - 0.5}
          y2={to + 0.5}
          fill="var(--lacking-ground)"
          fillOpacity={0.8}
          label={{
            value: lacking
              .map(({ direction, state }) => `${direction.toUpperCase()} ${t(STATE_NAMES[state])}`)
              .join(' · '),
            position: 'insideLeft',
            ...LETTERING,
            fill: 'var(--lacking)',
          }}
        />
      ))}
      {rules.flatMap((rule) =>
        stretchesOf(rule.rows).map(([from, to]) => (
          <ReferenceLine
            key={`${rule.kind} ${rule.at} ${from}`}
            segment={[
              { x: rule.at, y: from - 0.5 },
              { x: rule.at, y: to + 0.5 },
            ]}
            {...BOUND_STROKES[rule.kind]}
            label={{ value: showBound(rule, measure), position: 'top', ...LETTERING }}
          />
        )),
      )}
      {linesOf(profile).map(({ direction, points }, index) => (
        <Trace key={index} points={points} line={DIRECTION_STROKES[direction]} />
      ))}
      <Markers profile={profile} />
    </Chart>
  );
}

function Markers({ profile: { measure, readings } }: { profile: Profile }): ReactNode {
  const t = useT();
  const [across, up] = [useXAxisScale(), useYAxisScale()];
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.scatter}>
      {readings.filter(isDrawn).map((reading) => (
        <Marker
          key={placeOf(reading)}
          cx={across?.(reading.value)}
          cy={up?.(reading.row)}
          direction={reading.direction}
          state={reading.state}
          title={`${placeOf(reading)}: ${measure.show(reading.value)} ${t(STATE_NAMES[reading.state])}`}
        />
      ))}
    </ZIndexLayer>
  );
}

const NAMED_STATES: readonly State[] = ['fail', 'incomplete', 'absent', 'manual'];

function Notes({ profile }: { profile: Profile }): ReactNode {
  const t = useT();
  const { measure, directions, readings } = profile;
  const worst = worstOf(profile);
  const extreme = measure.worst === 'highest' ? t('最大', 'Highest') : t('最小', 'Lowest');
  return (
    <>
      {worst ? (
        <p>
          {readings.every(isDrawn) ? extreme : t(`図示した階の${extreme}`, `${extreme} of those drawn`)}{' '}
          <b>{measure.show(worst.value)}</b> ({placeOf(worst)})
        </p>
      ) : (
        <p>{t('図示できる値がありません。', 'There is no figure to draw.')}</p>
      )}
      {NAMED_STATES.map((state) => {
        const places = readings.filter((reading) => reading.state === state).map(placeOf);
        return (
          places.length > 0 && (
            <p key={state}>
              <StateMark state={state} />{' '}
              {places.length === readings.length ? t('全階', 'Every storey') : places.join(', ')}
            </p>
          )
        );
      })}
      {DIRECTIONS.filter((direction) => !directions.includes(direction)).map((direction) => (
        <p key={direction}>
          <StateMark state="absent" /> {directionName(direction, t)}
        </p>
      ))}
    </>
  );
}

function figuresOf({ measure, readings }: Profile, t: Translate): Figures {
  const beside = (measure.beside ?? []).filter((name) => readings.some(({ result }) => name in (result?.values ?? {})));
  return {
    columns: [t('階', 'Storey'), t(measure.axis), ...beside.map((name) => t(valueName(name))), t('判定', 'Status')],
    rows: readings.map((reading) => [
      placeOf(reading),
      isDrawn(reading) ? measure.show(reading.value) : undefined,
      ...beside.map((name) => showKnown(reading.result?.values[name])),
      <StateMark state={reading.state} />,
    ]),
  };
}
