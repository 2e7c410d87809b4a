import 'katex/dist/katex.min.css';
import { Text, VisuallyHidden } from '@mantine/core';
import katex from 'katex';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { showStep, type Step } from '#calc';
import { useT } from '../language/language.js';
import { STATUS_LOOKS, Tag } from '../ui/tags.js';
import classes from './results.module.css';
import { formsOf } from './tex.js';

/** KaTeX builds the nodes itself, and sets their styles in a way that the content policy allows. */
export function Tex({ tex }: { tex: string }): ReactNode {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (host.current) katex.render(`\\displaystyle ${tex}`, host.current, { output: 'html', strict: 'ignore' });
  }, [tex]);
  return <span ref={host} />;
}

function Remark({ step }: { step: Step }): ReactNode {
  const t = useT();
  if (!('comparison' in step)) {
    return (
      step.note && (
        <Text span size="xs" c="dimmed" aria-hidden>
          {t(step.note)}
        </Text>
      )
    );
  }
  if (step.holds === undefined) return <Tag {...STATUS_LOOKS.incomplete}>{t('判定不能', 'Cannot be told')}</Tag>;
  if (step.holds) return <Tag {...STATUS_LOOKS.pass}>OK</Tag>;
  if (step.waived)
    return <Tag {...STATUS_LOOKS.manual}>{t('NG（ただし書の申告あり）', 'NG (a proviso is claimed)')}</Tag>;
  return <Tag {...STATUS_LOOKS.fail}>NG</Tag>;
}

/** Each step in symbols, then with its numbers put in. A screen reader is given it as one line of text. */
export function Working({ steps }: { steps: readonly Step[] }): ReactNode {
  const t = useT();
  return (
    <ol className={classes.working} tabIndex={0} aria-label={t('計算過程', 'Working')}>
      {steps.map((step, place) => (
        <li key={place}>
          <VisuallyHidden>{showStep(step, t.language)}</VisuallyHidden>
          {formsOf(step).map((tex, index, forms) => (
            <span key={index} aria-hidden>
              <Tex tex={tex} />
              {index === forms.length - 1 && 'unit' in step && <span className="nowrap"> {step.unit}</span>}
            </span>
          ))}
          <Remark step={step} />
        </li>
      ))}
    </ol>
  );
}
