import type { ReactNode } from 'react';
import { directionName } from '../language/labels.js';
import { useT, type Translate } from '../language/language.js';
import { valueName } from '../language/values.js';
import { Card, type Figures } from './card.js';
import { BOUND_STROKES, DIRECTION_STROKES, Key, Marker, StateKeys, StateMark } from './marks.js';
import { OurKeys, OurNotes } from './second-opinion.js';
import { ProfileChart } from './profile-chart.js';
import { isAnalysed, isDrawn, rulesOf, worstOf, type Profile } from './profile.js';
import { ANALYSED, boundText, DECLARED, placeOf, showKnown } from './words.js';
import { DIRECTIONS, type Direction, type State } from './working.js';

export function ProfilePlot({ profile }: { profile: Profile }): ReactNode {
  const t = useT();
  const { measure, directions, readings } = profile;
  const citations = new Set(readings.flatMap(({ result }) => result?.citation ?? []));
  /** Said only where it holds of the whole line. The notes name the storeys of a mixed one. */
  const originIn = (direction: Direction): string => {
    const line = readings.filter((reading) => reading.direction === direction);
    const analysed = line.filter((reading) => isAnalysed(reading, measure));
    if (analysed.length > 0) return analysed.length === line.length ? t(ANALYSED) : '';
    return line.some(({ ours }) => ours) ? t(DECLARED) : '';
  };
  return (
    <Card
      title={t(measure.title)}
      citation={[...citations].join('、')}
      legend={
        <>
          {directions.map((direction) => (
            <Key key={direction} line={DIRECTION_STROKES[direction]} mark={<Marker direction={direction} />}>
              {directionName(direction, t)} {originIn(direction)}
            </Key>
          ))}
          <OurKeys profile={profile} />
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
      <OurNotes profile={profile} />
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
  const compared = readings.some(({ ours }) => ours);
  return {
    columns: [
      t('階', 'Storey'),
      t(measure.axis),
      ...(compared ? [t(ANALYSED)] : []),
      ...beside.map((name) => t(valueName(name))),
      t('判定', 'Status'),
    ],
    rows: readings.map((reading) => [
      placeOf(reading),
      isDrawn(reading) ? measure.show(reading.value) : undefined,
      ...(compared ? [reading.ours && measure.show(reading.ours.value)] : []),
      ...beside.map((name) => showKnown(reading.result?.values[name])),
      <StateMark state={reading.state} />,
    ]),
  };
}
