import { layersOf } from './layer.js';
import { spectraOf } from './spectrum.js';
import { example } from './testing/examples.js';

const spectraIn = ({ design, results }) => spectraOf(design.site, results);
const valuesOf = ({ results }, id) => results.find(({ clause }) => clause === id).values;

function heightAt(curve, x) {
  const next = curve.findIndex((point) => point.x >= x);
  const [from, to] = [curve[next - 1], curve[next]];
  return from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
}

test.each([1, 2, 3])("on soil class %i, the building's Rt lies on the curve", (soilClass) => {
  const tall = example('hotel-rc-route-3', (part, { site }) => {
    site.soilClass = soilClass;
    part.heightM = 45;
  });
  const [{ figure, responses }] = spectraIn(tall);
  const [{ curve, building }] = responses;
  const { T, Rt } = valuesOf(tall, 'n1793-2');
  expect([figure, building]).toEqual(['Rt', { x: T, y: Rt }]);
  expect(Rt).toBeLessThan(1);
  expect(heightAt(curve, T)).toBeCloseTo(Rt, 3);
});

test('without a soil class there is neither a curve nor a point', () => {
  const [{ responses }] = spectraIn(example('office-steel', (_, { site }) => delete site.soilClass));
  expect(responses).toMatchObject([{ state: 'incomplete', curve: [], building: undefined }]);
});

test('the limit-strength spectra give the forces of the results', () => {
  const library = example('library-steel-limit-strength');
  const [damage, safety] = spectraIn(library).map(({ responses }) => responses[0].building.y);
  const { bd, bs } = library.part.storeys[0].x;
  const { Psi, mi } = valuesOf(library, 'order-82-5.5');
  expect(damage * bd).toBeCloseTo(valuesOf(library, 'order-82-5.3').ai, 9);
  expect(safety * bs * mi).toBeCloseTo(Psi, 6);
});

test('an isolated building has one spectrum, which gives its Q, and lies on it with the simplified Gs', () => {
  const flats = example('flats-isolated', (part) => delete part.isolation.gs);
  const { Q, M, Ts } = valuesOf(flats, 'n2009-6.2.5');
  const spectra = spectraIn(flats);
  expect(spectra).toMatchObject([
    { responses: [{ direction: undefined, building: { x: Ts, y: expect.closeTo(Q / M, 9) } }] },
  ]);
  expect(heightAt(spectra[0].responses[0].curve, Ts)).toBeCloseTo(Q / M, 3);
});

test("the layer's curve is drawn once for both directions, and not while a device lacks a figure", () => {
  const marksOf = (...given) =>
    layersOf(example(...given).results).map(({ status, curve }) => [status, curve?.marks.map(({ symbol }) => symbol)]);
  expect(marksOf('flats-isolated')).toEqual([['pass', ['deltaS', 'delta', 'deltaR']]]);
  expect(marksOf('house-timber-isolated')).toEqual([['pass', ['deltaS']]]);
  expect(marksOf('flats-isolated', (part) => delete part.isolation.devices[0].k2KNPerM)).toEqual([
    ['incomplete', undefined],
  ]);
});
