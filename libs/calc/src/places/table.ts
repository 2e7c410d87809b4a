import json from './table.json' with { type: 'json' };

/** The rows that `scripts/places/derive.mjs` writes. `code` is today's municipality; lists are separated by spaces. */
interface Table {
  readonly prefectures: readonly [code: string, name: string][];
  readonly municipalities: readonly [code: string, district: string, name: string, otherPrefixes: string][];
  readonly parts: readonly [code: string, id: string, nameForZ: string, z: number, nameForV0: string, v0: number][];
  readonly formerNames: readonly [code: string, formerCode: string, name: string, prefixes: string, partIds: string][];
  readonly wards: readonly [code: string, name: string][];
  readonly formerWards: readonly [code: string, name: string][];
  readonly snowZones: readonly [code: string, zones: string][];
  readonly snowCoefficients: readonly [zone: string, alpha: number, beta: number, gamma: number][];
}

/** What a notice lays down for a part, and the name of the municipality it lay in on that notice's date. */
export interface Listing {
  readonly name: string;
  readonly value: number;
}

/** The land of one municipality of 1980: the smallest area with one Z and one V0. */
export interface Part {
  readonly id: string;
  readonly z: Listing;
  readonly v0: Listing;
}

export interface Named {
  readonly prefecture: string;
  readonly name: string;
  /** What may be written before the name: a 郡, 支庁 or 振興局. The usual one is first. */
  readonly prefixes: readonly string[];
  readonly parts: readonly Part[];
}

export interface Municipality extends Named {
  readonly code: string;
  readonly district: string;
  readonly formerNames: readonly Named[];
  readonly wards: readonly string[];
  readonly formerWards: readonly string[];
}

const table = json as unknown as Table;

const words = (list: string): string[] => list.split(' ').filter(Boolean);

function byCode<Row extends readonly [string, ...unknown[]]>(rows: readonly Row[]): (code: string) => Row[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(row[0], [...(groups.get(row[0]) ?? []), row]);
  return (code) => groups.get(code) ?? [];
}

function prefectureOf(code: string): string {
  const row = table.prefectures.find(([prefix]) => code.startsWith(prefix));
  if (!row) throw new Error(`The place table has no prefecture for ${code}`);
  return row[1];
}

export const prefectureNames = (): string[] => table.prefectures.map(([, name]) => name);

/** The coefficients of 告示第1455号 for each zone that a municipality reaches into. */
export function snowZonesOf(code: string): Table['snowCoefficients'] {
  const zones = words(table.snowZones.find((row) => row[0] === code)?.[1] ?? '');
  return table.snowCoefficients.filter(([zone]) => zones.includes(zone));
}

export function readMunicipalities(): Municipality[] {
  const partsOf = byCode(table.parts);
  const formerNamesOf = byCode(table.formerNames);
  const wardsOf = byCode(table.wards);
  const formerWardsOf = byCode(table.formerWards);
  return table.municipalities.map(([code, district, name, otherPrefixes]) => {
    const parts = partsOf(code).map(([, id, nameForZ, z, nameForV0, v0]) => ({
      id,
      z: { name: nameForZ, value: z },
      v0: { name: nameForV0, value: v0 },
    }));
    return {
      code,
      prefecture: prefectureOf(code),
      district,
      name,
      prefixes: words(`${district} ${otherPrefixes}`),
      parts,
      formerNames: formerNamesOf(code).map(([, formerCode, formerName, prefixes, partIds]) => ({
        prefecture: prefectureOf(formerCode),
        name: formerName,
        prefixes: words(prefixes),
        parts: parts.filter(({ id }) => words(partIds).includes(id)),
      })),
      wards: wardsOf(code).map(([, ward]) => ward),
      formerWards: formerWardsOf(code).map(([, ward]) => ward),
    };
  });
}
