import type { Text } from '#calc';
import { DESIGN_TABLE, type Column, type Table } from '#intake';

function found<Item>(item: Item | undefined, name: string): Item {
  if (item === undefined) throw new Error(`A design has no ${name}`);
  return item;
}

const listIn = (table: Table, name: string): Table =>
  found(
    table.children.find(({ key }) => key === name),
    name,
  );

/** `*` stands for x and for y. */
const fieldsOf = (table: Table, paths: string): Column[] =>
  paths
    .trim()
    .split(/\s+/)
    .flatMap((path) => [...new Set([path.replace('*', 'x'), path.replace('*', 'y')])])
    .map((wanted) =>
      found(
        table.columns.find(({ path }) => path === wanted),
        wanted,
      ),
    );

export const PARTS = listIn(DESIGN_TABLE, 'parts');
export const STOREYS = listIn(PARTS, 'storeys');

export const SITE_FIELDS = fieldsOf(
  DESIGN_TABLE,
  `name codeDate site.prefecture site.municipality site.formerMunicipality site.z site.soilClass site.softGroundArea
   site.wind.v0MPerS site.wind.roughness site.wind.terrainFactor site.debrisHazards
   site.snow.depthCm site.snow.unitLoadNPerM2Cm site.snow.heavyArea`,
);

export const PART_FIELDS = fieldsOf(
  PARTS,
  `name route.* c0 c0Upstairs heightM eavesHeightM floorAreaM2 buildingAreaM2 widthM.* maxSpanM certifiedProgram
   roof.slopeDeg roof.snowGuards roof.lengthM roof.concreteSlab analysis.figures
   foundation.type foundation.soil foundation.survey foundation.liquefaction foundation.allowableKNPerM2
   foundation.pressureKNPerM2 foundation.bearingAreaM2 foundation.pileCount foundation.pileAllowableKN`,
);

export const BASIC_COLUMNS = fieldsOf(STOREYS, 'name kind structure heightM weightKN');

export interface ColumnGroup extends Text {
  readonly columns: readonly Column[];
}

const group = (ja: string, en: string, paths: string): ColumnGroup => ({ ja, en, columns: fieldsOf(STOREYS, paths) });

/** No route needs them all, so the table shows them group by group. */
export const COLUMN_GROUPS = [
  group('積雪', 'Snow', 'snowKN'),
  group('地階', 'Basement', 'depthM floorDepthM'),
  group('層間変位・偏心率', 'Drift and eccentricity', '*.driftMm *.centreDriftMm *.eccentricityRatio'),
  group('壁量', 'Walls', 'fcNPerMm2 lightweightConcrete columnAreaMm2 *.wallAreaMm2 *.otherWallAreaMm2'),
  group('筋かい', 'Braces', '*.braceShare'),
  group('保有水平耐力', 'Ultimate strength', '*.ds *.ultimateKN'),
  group('部材群の種別', 'Member ranks', '*.frameRank *.wallRank *.ultimateWallShare'),
  group('限界耐力', 'Limit strength', '*.damageLimitKN *.safetyDriftMm *.bd *.bs'),
  group('耐震診断', 'Diagnosis', '*.is'),
  group('幅・重心', 'Width and centre of mass', 'widthM.* planAreaM2 massCentreM.*'),
  group('躯体重量', 'Frame weight', 'frameWeightKN'),
];

export const STOREY_COLUMNS = [...BASIC_COLUMNS, ...COLUMN_GROUPS.flatMap(({ columns }) => columns)];
