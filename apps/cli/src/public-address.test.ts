import { readSettings } from '#runtime';
import { publicAddress } from './public-address.js';

test.each([
  [{}, 'http://127.0.0.1:3000'],
  [{ SHINSA_HOST: '::1', PORT: '8080' }, 'http://[::1]:8080'],
  [{ SHINSA_HOST: '0.0.0.0' }, 'http://localhost:3000'],
  [{ SHINSA_PUBLIC_URL: 'https://shinsa.example/' }, 'https://shinsa.example'],
])('with %j, links begin with %s', (environment, address) => {
  expect(publicAddress(readSettings(environment))).toBe(address);
});
