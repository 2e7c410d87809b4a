import { createApi, OPENAPI_PATH } from '#api';
import { createLog, readSettings } from '#runtime';
import { Store } from '#store';

/** Asks the built API for its own description. The store is never queried, so it connects to nothing. */
export async function openApiDocument() {
  const log = createLog('silent');
  const store = new Store('postgres://127.0.0.1/unused', log);
  const api = await createApi(readSettings({}), store, log);
  const document = (await api.http.inject(OPENAPI_PATH)).json();
  await api.close();
  await store.close();
  return document;
}
