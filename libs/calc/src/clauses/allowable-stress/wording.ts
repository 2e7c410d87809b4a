import { showNumber } from '../../engine/display.js';
import type { Text } from '../../text.js';

/** The first few names, and how many more there are. */
export function listOf(names: readonly string[], most = 10): Text {
  const [shown, more] = [names.slice(0, most), names.length - most];
  return {
    ja: shown.join('、') + (more > 0 ? ` ほか ${more} 件` : ''),
    en: shown.join(', ') + (more > 0 ? ` and ${more} more` : ''),
  };
}

/** Such as `3.6–7.2 m`. Undefined where no figure is given. */
export function rangeOf(figures: readonly (number | undefined)[], unit = ''): string | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (const figure of figures) {
    if (figure === undefined) continue;
    least = Math.min(least, figure);
    most = Math.max(most, figure);
  }
  if (least > most) return undefined;
  return `${[...new Set([least, most].map(showNumber))].join('–')} ${unit}`.trim();
}
