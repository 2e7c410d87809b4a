const STOREYS = 30;

const SECTIONS = [
  { name: 'C', shape: 'box', grade: 'SN490C', forming: 'welded', depthMm: 700, widthMm: 700, thicknessMm: 36 },
  { name: 'G', shape: 'H', grade: 'SN490B', depthMm: 800, widthMm: 300, webMm: 14, flangeMm: 26, radiusMm: 18 },
  { name: 'V', shape: 'pipe', grade: 'STK490', diameterMm: 267.4, thicknessMm: 9.3 },
];
const SIZES = 40;

type Sizes = Readonly<Record<string, number>>;

/** Every load case for each force at each place, varied so that no one combination always governs. */
function forces(index: number, places: readonly string[], sizes: Sizes): object[] {
  let turn = index;
  const next = (size: number): number => Math.round(100 * size * Math.sin((turn += 1.7))) / 100;
  return places.flatMap((at) =>
    Object.entries(sizes).map(([force, size]) => ({
      at,
      force,
      G: Math.abs(next(size)),
      P: next(size / 3),
      S: next(size / 10),
      Wx: next(size / 2),
      Wy: next(size / 2),
      Kx: next(size),
      Ky: next(size),
    })),
  );
}

const COLUMN: Sizes = { axialKN: 3000, momentKNm: 500, minorMomentKNm: 500, shearKN: 250, minorShearKN: 250 };
const LENGTHS = { bucklingLengthM: 4.8, minorBucklingLengthM: 4.8 };

/** Of ten members, three are columns, six are beams and one is a brace. */
function member(index: number): object {
  const common = {
    name: `M${index}`,
    storey: `${(Math.floor(index / 10) % STOREYS) + 1}F`,
    direction: index % 20 < 10 ? 'x' : 'y',
  };
  const size = index % SIZES;
  if (index % 10 < 3) {
    return {
      ...common,
      kind: 'column',
      section: `C${size}`,
      ...LENGTHS,
      forces: forces(index, ['top', 'bottom'], COLUMN),
    };
  }
  if (index % 10 === 3) {
    const axial = forces(index, ['middle'], { axialKN: 400 });
    return { ...common, kind: 'brace', section: `V${size}`, ...LENGTHS, slopeDeg: 45, forces: axial };
  }
  const bending = forces(index, ['left', 'middle', 'right'], { momentKNm: 600, shearKN: 200 });
  return {
    ...common,
    kind: 'beam',
    section: `G${size}`,
    spanM: 12.8,
    unbracedLengthM: 3.2,
    deflectionMm: 21,
    forces: bending,
  };
}

/** A steel tower of 30 storeys on route 3 in a heavy-snow area, which has the most combinations. As JSON text. */
export function tower(members: number, name = '見本タワー'): string {
  const figures = { driftMm: 8, eccentricityRatio: 0.03, ds: 0.25, ultimateKN: 60_000 };
  const storeys = Array.from({ length: STOREYS }, (_, above) => ({
    name: `${STOREYS - above}F`,
    structure: 'steel',
    heightM: 2,
    weightKN: 9000,
    snowKN: above === 0 ? 4000 : 0,
    x: figures,
    y: figures,
  }));
  const sections = SECTIONS.flatMap((section) =>
    Array.from({ length: SIZES }, (_, size) => ({ ...section, name: `${section.name}${size}` })),
  );
  const snow = { depthCm: 140, unitLoadNPerM2Cm: 30, heavyArea: true };
  return JSON.stringify({
    format: 'shinsa-design/1',
    name,
    codeDate: '2026-04-01',
    site: { prefecture: '北海道', municipality: '札幌市', soilClass: 2, wind: { roughness: 3 }, snow },
    parts: [
      {
        name: 'tower',
        heightM: 60,
        route: { x: '3', y: '3' },
        storeys,
        sections,
        members: Array.from({ length: members }, (_, index) => member(index)),
      },
    ],
  });
}
