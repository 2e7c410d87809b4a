// Applies a notice's list to the municipalities of its day.
import { readCsv } from './csv.mjs';
import { prefectureCode } from './register.mjs';

export const Z_NOTICE = { file: 'z_by_place_as_written.csv', column: 'Z', date: '1980-11-27', elsewhere: 1 };
export const V0_NOTICE = { file: 'v0_by_place_as_written.csv', column: 'V0', date: '2000-05-31', elsewhere: 30 };
/** Okinawa is in no zone. */
export const SNOW_NOTICE = {
  file: 'snow_zone_by_place_as_written.csv',
  column: 'zone',
  date: '2000-05-31',
  elsewhere: 0,
};

/** Names in a list that no one municipality bore on the notice's date. */
const MEANINGS = {
  '23区': (name) => name.endsWith('区'),
  栗東市: (name) => name === '栗東町', // a city from 2001
};

/** The characters in which the lists and e-Stat differ. Any other difference leaves a row unused, which is an error. */
const VARIANTS = { ヶ: 'ケ', 條: '条', 檮: '梼' };
const fold = (name) => name.replace(/./gu, (character) => VARIANTS[character] ?? character);

function inDistrict(written, place) {
  if (written === '' || written === '*') return true;
  const [, district, office] = /^(.*?)(?:（(.+)）)?$/.exec(written);
  return fold(district) === fold(place.district) && (!office || office === place.group);
}

function isNamed(written, { name }) {
  return written === '*' || (MEANINGS[written]?.(name) ?? fold(written) === fold(name));
}

const wildcards = (row) => [row.gun, row.municipality].filter((field) => field === '*').length;

/** For each land, the municipality it lay in on the notice's date and the value there. Every row must find a place. */
export function applyNotice(folder, notice, municipalities, prefectures) {
  const rows = readCsv(folder, notice.file).sort((a, b) => wildcards(a) - wildcards(b));
  const unused = new Set(rows);
  const byLand = new Map();
  for (const place of municipalities) {
    const prefecture = prefectures.get(prefectureCode(place));
    const [row, rival] = rows.filter(
      (it) => it.prefecture === prefecture && inDistrict(it.gun, place) && isNamed(it.municipality, place),
    );
    if (rival && wildcards(rival) === wildcards(row)) throw new Error(`${notice.file} lists ${place.name} twice`);
    unused.delete(row);
    const value = row ? Number(row[notice.column]) : notice.elsewhere;
    for (const land of place.lands) {
      if (byLand.has(land)) throw new Error(`${land} was split before ${notice.date}, and may have two values`);
      byLand.set(land, { code: place.code, name: place.name, value });
    }
  }
  if (unused.size > 0) {
    const names = [...unused].map((row) => `${row.prefecture}${row.gun}${row.municipality}`);
    throw new Error(`${notice.file} lists places unknown on ${notice.date}: ${names.join(', ')}`);
  }
  return byLand;
}
