import fc from 'fast-check';
import { CLAUSES } from './clauses/index.js';
import { ROUTES, ROUTES_1_TO_3 } from './design/routes.js';
import { evaluate } from './engine/formula.js';
import { calculated, draft, resultOf, storey } from './testing/designs.js';

const range = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((hundredths) => hundredths / 100);
const figures = fc.record({
  driftMm: range(1, 25),
  eccentricityRatio: range(0, 0.5),
  wallAreaMm2: range(1e4, 5e6),
  ds: range(0.25, 0.5),
  ultimateKN: range(500, 9000),
});
const anyStorey = fc.record({
  structure: fc.constantFrom('rc', 'src', 'steel', 'timber'),
  heightM: range(2.5, 5),
  weightKN: range(100, 6000),
  fcNPerMm2: range(15, 50),
  columnAreaMm2: range(1e5, 5e6),
  x: figures,
  y: figures,
});
const route = fc.constantFrom(...ROUTES_1_TO_3);
const anyDesign = fc
  .tuple(fc.array(anyStorey, { minLength: 1, maxLength: 6 }), route, route, fc.constantFrom(1, 2, 3))
  .map(([storeys, x, y, soilClass]) =>
    draft(
      x,
      storeys.map((fields, index) => storey(`${storeys.length - index}F`, fields)),
      { site: { soilClass }, part: { route: { x, y } } },
    ),
  );
const always = (check, ...more) => fc.assert(fc.property(anyDesign, ...more, check), { seed: 1981, numRuns: 60 });
const series = (design, clause, name, direction?) =>
  calculated(design)
    .results.filter((result) => result.clause === clause && result.subject.direction === direction)
    .map(({ values }) => values[name]);

test('Ai is 1 at the base and Qi grows downward', () => {
  always((design) => {
    expect(series(design, 'n1793-3', 'Ai').at(-1)).toBe(1);
    const shears = series(design, 'order-88.1', 'Qi', 'x');
    expect(shears).toEqual([...new Set(shears)].sort((a, b) => a - b));
  });
});

test('swapping x and y swaps the results', () => {
  const swap = (value, pattern) =>
    JSON.parse(JSON.stringify(value).replace(pattern, (axis) => (axis === 'x' ? 'y' : 'x')));
  const outcomes = (design) =>
    Object.fromEntries(
      calculated(design).results.map(({ id, status, ratio = null, values }) => [id, { status, ratio, values }]),
    );
  always((design) => {
    expect(swap(outcomes(swap(design, /(?<=")[xy](?=":)/g)), /(?<=\/)[xy](?=")/g)).toEqual(outcomes(design));
  });
});

describe('with an input that has no default removed', () => {
  const names = [
    'soilClass',
    'weightKN',
    'fcNPerMm2',
    'columnAreaMm2',
    'driftMm',
    'eccentricityRatio',
    'wallAreaMm2',
    'ds',
    'ultimateKN',
  ];
  const removal = [fc.constantFrom(...names), fc.nat(3)];
  const without = (design, name, skip) =>
    JSON.parse(JSON.stringify(design), (key, value) => (key === name && skip-- <= 0 ? undefined : value));

  test('each result stays as it was or becomes incomplete, naming that field', () => {
    always(
      (design, name, skip) => {
        const after = new Map(calculated(without(design, name, skip)).results.map((result) => [result.id, result]));
        for (const before of calculated(design).results) {
          // A cross-check has no law to be incomplete by.
          if (/^(cross|declared)-/.test(before.clause)) continue;
          // Fc is optional on most routes, so without it the least strength goes to a person.
          if (before.clause === 'order-74' && !after.has(before.id)) {
            const { storey } = before.subject;
            const { structure } = design.parts[0].storeys.find((each) => each.name === storey);
            expect(name).toBe('fcNPerMm2');
            if (structure.endsWith('rc')) expect(after.get('order-72/main').reason.en).toContain(storey);
            continue;
          }
          const { status, missing, values } = after.get(before.id);
          expect(before.values).toMatchObject(values);
          if (status !== before.status)
            expect([status, missing[0]]).toEqual(['incomplete', expect.stringContaining(name)]);
        }
      },
      ...removal,
    );
  });

  test('results are plain JSON, the same each time, and their working gives their figures', () => {
    always(
      (design, name, skip) => {
        const input = without(design, name, skip);
        const bytes = JSON.stringify(calculated(input));
        const calculation = calculated(input);
        expect(JSON.stringify(calculation)).toBe(bytes);
        expect(calculation).toStrictEqual(JSON.parse(bytes));

        const ids = new Set(calculation.results.map(({ id }) => id));
        const inputs = calculation.results.flatMap((result) => result.inputs);
        expect(inputs.filter(({ origin, result }) => origin === 'computed' && !ids.has(result))).toEqual([]);
        const steps = calculation.results.flatMap(({ working }) => working).filter(({ formula }) => formula);
        expect(steps.map(({ formula, terms }) => evaluate(formula, (term) => terms[term] ?? NaN))).toEqual(
          steps.map(({ value }) => value ?? NaN),
        );
      },
      ...removal,
    );
  });
});

describe('evidence', () => {
  const STOREY_LEVEL =
    /^(n1793-|order-88\.|order-82-[23]($|\.)|order-82-5\.[35]$|order-82-6\.|n593-walls|n1791-3\.[12]$|n2009-6\.2\.[5789]$|n2009-6\.3\.[13]$|iso-)/;

  test('is accepted by no storey-level clause', () => {
    expect(CLAUSES.filter(({ id, acceptsEvidence }) => acceptsEvidence && STOREY_LEVEL.test(id))).toEqual([]);
  });

  test.each([
    ['prescriptive', 'rc', 'order-81'],
    ['1-1', 'steel', 'n593-size'],
  ])('does not hide a building too large for route %s once its area is removed', (name, structure, clause) => {
    const evidence = [{ clauses: CLAUSES.map(({ id }) => id), document: 'a.pdf' }];
    const status = (floorAreaM2) =>
      resultOf(draft(name, [storey('1F', { structure })], { part: { floorAreaM2 }, evidence }), `${clause}/main/x`)
        .status;
    expect([status(501), status(undefined)]).toEqual(['fail', 'incomplete']);
  });

  test.each(ROUTES.filter((name) => name !== 'prescriptive'))(
    'for everything leaves only storey-level results of route %s incomplete',
    (name) => {
      const evidence = [{ clauses: CLAUSES.map(({ id }) => id), document: 'a.pdf' }];
      const incomplete = (more) =>
        calculated(draft(name, undefined, { part: { floorAreaM2: 100 }, ...more }))
          .results.filter(({ status }) => status === 'incomplete')
          .map(({ id, clause }) => [id, clause]);
      expect(incomplete({})).not.toEqual([]);
      expect(incomplete({ evidence })).toEqual(incomplete({}).filter(([, clause]) => STOREY_LEVEL.test(clause)));
    },
  );
});

test('parts are judged apart', () => {
  const part = (name, driftMm) => ({ ...draft('2-1', [storey('1F', { both: { driftMm } })]).parts[0], name });
  const { verdict, results } = calculated({ ...draft('2-1'), parts: [part('A', 1), part('B', 30)] });
  expect(verdict).toBe('fail');
  expect(results.filter(({ status }) => status === 'fail').map(({ id }) => id)).toEqual([
    'order-82-2/B/1F/x',
    'order-82-2/B/1F/y',
  ]);
});
