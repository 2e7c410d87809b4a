import { randomUUID } from 'node:crypto';
import { Agent, request, type IncomingMessage } from 'node:http';
import { API_PREFIX } from '#api';

const agent = new Agent({ keepAlive: true, timeout: 4000 });

/** On node:http, because `fetch` would take a share of the cores that are being measured. A refusal throws. */
export class Client {
  constructor(
    private readonly origin: string,
    private readonly token: string,
  ) {}

  get<Answer>(path: string): Promise<Answer> {
    return this.send('GET', path, {});
  }

  post(path: string, body: string | Buffer): Promise<{ id: string }> {
    return this.send('POST', path, { 'content-type': 'application/json', 'idempotency-key': randomUUID() }, body);
  }

  private async send<Answer>(method: string, path: string, more: object, body?: string | Buffer): Promise<Answer> {
    const headers = { authorization: `Bearer ${this.token}`, ...more };
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request(this.origin + API_PREFIX + path, { method, headers, agent }, resolve)
        .on('error', reject)
        .end(body);
    });
    let text = '';
    for await (const piece of response.setEncoding('utf8')) text += piece as string;
    if ((response.statusCode ?? 500) >= 300) throw new Error(`${method} ${path} was refused: ${text}`);
    return JSON.parse(text) as Answer;
  }
}
