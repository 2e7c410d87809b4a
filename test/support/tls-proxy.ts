import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';

const CERTIFICATE = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -days 1
  -subj /CN=proxy -addext subjectAltName=IP:127.0.0.1`;

/** An HTTPS proxy on loopback that passes requests on as nginx and Caddy do. `call` is a client that trusts it. */
export async function tlsProxy(upstream) {
  const pem = execFileSync('openssl', CERTIFICATE.split(/\s+/), { stdio: 'pipe' });
  const server = https.createServer({ key: pem, cert: pem }, (request, response) => {
    const { method, socket } = request;
    const headers = {
      ...request.headers,
      'x-forwarded-for': [request.headers['x-forwarded-for'], socket.remoteAddress].filter(Boolean).join(', '),
      'x-forwarded-proto': 'https',
    };
    const onward = http.request(upstream() + request.url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `https://127.0.0.1:${server.address().port}`;
  return { origin, call: caller(origin, { ca: pem }), close: () => server.close() };
}

/** Unlike `fetch`, it can choose the loopback address that it calls from, and a Host. */
export const caller =
  (origin, tls?) =>
  async (method, path, { body, headers, from } = {}) => {
    const options = { method, headers: { 'content-type': 'application/json', ...headers }, localAddress: from, ...tls };
    const request = (tls ? https : http).request(`${origin}/api/v1${path}`, options);
    const [answer] = await once(request.end(body && JSON.stringify(body)), 'response');
    return { status: answer.statusCode, headers: answer.headers, text: await text(answer) };
  };
