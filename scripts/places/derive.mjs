// Derives the table of Z, V0 and snow zones by municipality. See docs/places.md.
import { writeFileSync } from 'node:fs';
import { readCsv } from './csv.mjs';
import { assertSameMunicipalities, municipalitiesOn } from './history.mjs';
import { applyNotice, SNOW_NOTICE, V0_NOTICE, Z_NOTICE } from './notices.mjs';
import { cityOf, prefectureCode, readChanges, readRegister } from './register.mjs';

const CREDIT = '出典: 政府統計の総合窓口 (e-Stat), via UchidaMizuki/jpcity (MIT). Processed: see docs/places.md.';
const SHIPPED_TABLE = new URL('../../libs/calc/src/places/table.json', import.meta.url);

const distinct = (values) => [...new Set(values)];
const distinctRows = (rows) => [...new Map(rows.map((row) => [row.join(), row])).values()];

/** Everything that may be written before the name: the 郡, and the 支庁 or 振興局. */
const prefixesOf = (states) => distinct(states.flatMap(({ district, group }) => [district, group])).filter(Boolean);

function municipalityRow(place) {
  const namesakes = [place, ...place.past.filter(({ name }) => name === place.name)];
  const otherPrefixes = prefixesOf(namesakes).filter((prefix) => prefix !== place.district);
  return [place.code, place.district, place.name, otherPrefixes.join(' ')];
}

function partRows(place, z, v0) {
  const rows = place.lands.toSorted().map((land) => {
    const [seismic, wind] = [z.get(land), v0.get(land)];
    return [place.code, seismic.code, seismic.name, seismic.value, wind.name, wind.value];
  });
  return distinctRows(rows);
}

/** A former name stands for all the land it ever covered, so that no value is lost to a merger it made. */
function formerNameRows(place, z) {
  const names = distinct(place.past.map(({ name }) => name)).filter((name) => name !== place.name);
  return names.map((name) => {
    const states = place.past.filter((state) => state.name === name);
    const parts = distinct(states.flatMap(({ lands }) => lands.map((land) => z.get(land).code))).sort();
    return [place.code, states.at(-1).code, name, prefixesOf(states).join(' '), parts.join(' ')];
  });
}

function wardRows(entries, municipalities) {
  const wards = entries.filter(({ kind }) => kind === 'ward');
  return distinctRows(wards.map((ward) => [cityOf(ward, municipalities).code, ward.name]));
}

function deriveTable(folder) {
  const register1970 = readRegister(folder, 'municipalities_1970-04-01.csv');
  const register = readRegister(folder, 'municipalities_2024.csv');
  const changes = readChanges(folder);
  const on = (date) => municipalitiesOn(date, register1970, changes);
  const today = on('2024-12-31');
  assertSameMunicipalities(today, register);

  const prefectures = new Map(register.map((place) => [prefectureCode(place), place.prefecture]));
  const [z, v0, snow] = [Z_NOTICE, V0_NOTICE, SNOW_NOTICE].map((notice) =>
    applyNotice(folder, notice, on(notice.date), prefectures),
  );
  const wards = wardRows(register, today);
  const changed = changes.map(({ from }) => from);
  const isGone = (row) => !wards.some((ward) => ward.join() === row.join());
  return {
    prefectures: [...prefectures],
    municipalities: today.map(municipalityRow),
    parts: today.flatMap((place) => partRows(place, z, v0)),
    formerNames: today.flatMap((place) => formerNameRows(place, z)),
    wards,
    formerWards: wardRows(changed, today).filter(isGone),
    snowZones: today.map(({ code, lands }) => [code, distinct(lands.map((land) => snow.get(land).value)).join(' ')]),
    snowCoefficients: readCsv(folder, 'snow_zone_coefficients.csv').map(({ zone, alpha, beta, gamma }) => [
      zone,
      ...[alpha, beta, gamma].map(Number),
    ]),
  };
}

/** One row a line, as Prettier leaves it. */
function format(table) {
  const line = (row) => `    [${row.map((field) => JSON.stringify(field)).join(', ')}]`;
  const sections = Object.entries(table).map(([key, rows]) => `  "${key}": [\n${rows.map(line).join(',\n')}\n  ]`);
  return `{\n  "credit": ${JSON.stringify(CREDIT)},\n${sections.join(',\n')}\n}\n`;
}

const [folder, output = SHIPPED_TABLE] = process.argv.slice(2);
if (folder) {
  writeFileSync(output, format(deriveTable(folder)));
} else {
  console.error('Usage: node scripts/places/derive.mjs SOURCE_FOLDER [OUTPUT_FILE]');
  process.exitCode = 2;
}
