import { API, send } from './client.js';

/** Long enough for the browser to have begun saving. */
const KEEP_MS = 60_000;

export function save(file: File): void {
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, KEEP_MS);
}

function nameIn(disposition: string): string {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="?([^";]+)/.exec(disposition)?.[1] ?? 'shinsa');
}

/** Fetched, where a link would do, so that a refusal is shown on the page and not saved as a file. */
export async function fetchFile(path: string, name?: string): Promise<File> {
  const response = await send(new Request(API + path));
  return new File([await response.blob()], name ?? nameIn(response.headers.get('content-disposition') ?? ''));
}
