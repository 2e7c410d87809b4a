import type { ReactNode } from 'react';
import { directionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { StatusTag } from '../ui/tags.js';
import { ALERT_STROKE, Key, OUR_STROKES, OurMarker } from './marks.js';
import { isAnalysed, oursOf, worstOf, type Profile } from './profile.js';
import { ANALYSED, placeOf } from './words.js';

export function OurKeys({ profile: { directions, readings } }: { profile: Profile }): ReactNode {
  const t = useT();
  const compared = directions.filter((one) => readings.some(({ direction, ours }) => ours && direction === one));
  return (
    <>
      {compared.map((direction) => (
        <Key key={direction} line={OUR_STROKES[direction]} mark={<OurMarker direction={direction} />}>
          {directionName(direction, t)} {t(ANALYSED)}
        </Key>
      ))}
      {readings.some(({ ours }) => ours?.alert) && (
        <Key line={ALERT_STROKE}>{t('警告となる差', 'A difference that is an alert')}</Key>
      )}
    </>
  );
}

/** What our analysis gives beside the declared figures, and where it gave the figures drawn. */
export function OurNotes({ profile }: { profile: Profile }): ReactNode {
  const t = useT();
  const { measure, readings } = profile;
  const worst = worstOf(oursOf(profile));
  const alerts = readings.filter(({ ours }) => ours?.alert).map(placeOf);
  const analysed = readings.filter((reading) => isAnalysed(reading, measure)).map(placeOf);
  return (
    <>
      {worst && (
        <p>
          {t('照合した階の解析値では', 'By our analysis of those compared')} <b>{measure.show(worst.value)}</b> (
          {placeOf(worst)})
        </p>
      )}
      {alerts.length > 0 && (
        <p>
          <StatusTag status="manual" alert /> {alerts.join(', ')}
        </p>
      )}
      {analysed.length > 0 && (
        <p>
          {t('解析値による階:', 'From our analysis:')}{' '}
          {analysed.length === readings.length ? t('全階', 'every storey') : analysed.join(', ')}
        </p>
      )}
    </>
  );
}
