/** Each series by its name and labels, as Prometheus writes them. */
export async function scrape(port) {
  const response = await fetch(`http://127.0.0.1:${port}/metrics`);
  expect([response.status, response.headers.get('content-type')]).toEqual([200, expect.stringContaining('0.0.4')]);
  const samples = (await response.text()).split('\n').filter((line) => line && !line.startsWith('#'));
  return Object.fromEntries(samples.map((line) => /^(.*) (\S+)$/.exec(line)).map(([, name, n]) => [name, Number(n)]));
}
