import type { AddressInfo } from 'node:net';
import { createApi, DOCS_PATH, type Api } from '#api';
import { errorCode, PlainError } from '#runtime';
import type { Store } from '#store';
import { publicAddress } from '../public-address.js';
import { say } from '../say.js';
import type { Process } from './process.js';

/** For a `catch`: says in plain words why a port cannot be had. */
export const explainPort =
  (host: string, port: number) =>
  (error: unknown): never => {
    const cause = errorCode(error) ?? '?';
    throw new PlainError(
      cause === 'EADDRINUSE'
        ? {
            ja: `ポート ${port} は既に使用されています。--port で別のポートを指定してください。`,
            en: `Port ${port} is already in use. Choose another with --port.`,
          }
        : {
            ja: `${host} のポート ${port} で待ち受けできません（${cause}）。`,
            en: `Cannot listen on ${host}, port ${port} (${cause}).`,
          },
    );
  };

export async function buildApi({ settings, log, lifetime }: Process, store: Store): Promise<Api> {
  const api = await createApi(settings, store, log);
  lifetime.onEnd('the API', () => api.close());
  return api;
}

/** Opens the port, and prints the address and, on an empty store, how to become the first administrator. */
export async function listen({ settings }: Process, api: Api, port: number): Promise<void> {
  const host = settings.SHINSA_HOST;
  const token = await api.issueSetupToken();
  await api.http.listen({ host, port }).catch(explainPort(host, port));
  const bound = (api.http.server.address() as AddressInfo).port;
  const address = publicAddress(settings, bound);
  say(
    { ja: 'Shinsa を起動しました。Ctrl-C で停止します。', en: 'Shinsa is running. Ctrl-C stops it.' },
    address,
    `API: ${address}${DOCS_PATH}`,
  );
  if (token === undefined) return;
  say(
    {
      ja: '次のリンクを開くか、トークンを初期設定の画面に貼り付けて、最初の管理者を登録してください（1 回限り、24 時間有効）。',
      en: 'To register the first administrator, open this link, or paste the token on the set-up page (once, within 24 hours).',
    },
    `${address}/setup#token=${token}`,
    token,
  );
}
