import type { Field } from '../../design/field.js';
import type { Sheet } from '../../engine/index.js';
import type { Text } from '../../text.js';

/** Whether the design claims this proviso. If it does, its reason is left to a person. */
export function claimed(sheet: Sheet, claim: Field<{ reason: string }>, what: Text): boolean {
  const reason = sheet.given(claim.at('reason'));
  if (reason === undefined) return false;
  sheet.judge({
    ja: `${what.ja}が申告されています。根拠の妥当性を判断してください: ${reason}`,
    en: `${what.en} is claimed. Judge its grounds: ${reason}`,
  });
  return true;
}

/** Reads a claimed figure that stands in for the one on the sheet as `ordinary`. Few studies halve a load. */
export function readStudied(sheet: Sheet, symbol: string, field: Field<number>, ordinary: string): void {
  sheet.read(symbol, field);
  sheet.alertUnless(`${symbol} >= ${ordinary} / 2`, (shown) => ({
    ja: `申告された ${symbol}（${shown(symbol)}）は、原則の値（${shown(ordinary)}）の半分（本製品の目安）に達しません。`,
    en: `The claimed ${symbol} (${shown(symbol)}) is under half, our own margin, of the ordinary ${shown(ordinary)}.`,
  }));
}
