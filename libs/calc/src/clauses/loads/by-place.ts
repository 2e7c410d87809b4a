import type { Field } from '../../design/field.js';
import { lookUpSite } from '../../design/place.js';
import { holds, type Sheet, type SiteScope } from '../../engine/index.js';
import type { Candidates } from '../../places/index.js';
import type { Text } from '../../text.js';

interface Quantity {
  readonly symbol: 'Z' | 'V0';
  readonly column: 'z' | 'v0';
  /** The least and the greatest value that the notice gives any place. */
  readonly least: number;
  readonly most: number;
  readonly unit?: string;
}

function describe(name: string, candidates: Candidates): Text {
  if (candidates.length === 1) return { ja: `告示の表: ${name}`, en: `the notice's table: ${name}` };
  const list = candidates.map(({ value, from }) => `${value}: ${from.join('・')}`).join(' / ');
  return {
    ja: `${name}の区域内の最大値。旧市町村別には ${list}`,
    en: `the highest within ${name}. By former municipality, ${list}`,
  };
}

/** With no place, only a value outside the range of the whole table can be decided. */
function suitsEveryPlace(sheet: Sheet, declared: Field<number>, { symbol, least, most, unit }: Quantity): boolean {
  const suits = holds(sheet.read(symbol, declared), '>=', most);
  const note = suits
    ? { ja: '告示の表の最大値', en: "the greatest in the notice's table" }
    : { ja: '告示の表の最小値', en: "the least in the notice's table" };
  sheet.enter(`${symbol}min`, suits ? most : least, note, unit);
  sheet.require(`${symbol} >= ${symbol}min`);
  return suits;
}

/** Takes a figure from the notice's table, or checks the declared one against it. */
export function workOutByPlace(sheet: Sheet, { design }: SiteScope, declared: Field<number>, quantity: Quantity): void {
  const { symbol, column, unit } = quantity;
  const site = design.at('site');
  const lookup = lookUpSite(site);
  if (!lookup?.found) {
    if (declared.value !== undefined && suitsEveryPlace(sheet, declared, quantity)) return;
    // Asked for after the declared value, so that the results which use it do not lack the place too.
    for (const name of ['prefecture', 'municipality'] as const) sheet.need(site.at(name));
    return;
  }
  for (const name of ['prefecture', 'municipality', 'formerMunicipality'] as const) sheet.given(site.at(name));

  const { prefecture, name, narrowedTo, [column]: candidates } = lookup.place;
  const note = describe(`${prefecture}${name}${narrowedTo === undefined ? '' : `（旧${narrowedTo}）`}`, candidates);
  const highest = candidates[0].value;
  sheet.enter(declared.value === undefined ? symbol : `${symbol}table`, highest, note, unit);
  if (declared.value === undefined) return;

  if (holds(sheet.read(symbol, declared), '>=', highest) || candidates.length === 1) {
    sheet.require(`${symbol} >= ${symbol}table`);
    return;
  }
  const lowest = Math.min(...candidates.map(({ value }) => value));
  sheet.enter(`${symbol}min`, lowest, { ja: '区域内の最小値', en: 'the lowest within it' }, unit);
  sheet.require(`${symbol} >= ${symbol}min`);
  sheet.alert({
    ja: `${symbol} = ${declared.value} が使えるのは${name}の一部だけで、他の区域は最大 ${highest} です。敷地の旧市町村を確認するか、site.formerMunicipality に記入してください。`,
    en: `Only part of ${name} allows ${symbol} = ${declared.value}; elsewhere it is up to ${highest}. Confirm the site's former municipality, or give site.formerMunicipality.`,
  });
}
