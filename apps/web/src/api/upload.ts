import { language } from '../language/language.js';
import { API } from './client.js';
import { Failure, failureOf } from './failure.js';
import { once } from './once.js';

export interface UploadOptions {
  /** From 0 to 1. */
  readonly onProgress?: (sent: number) => void;
  readonly signal?: AbortSignal;
}

const describe = (form: FormData): string =>
  JSON.stringify(
    [...form].map(([field, value]) =>
      typeof value === 'string' ? [field, value] : [field, value.name, value.size, value.lastModified],
    ),
  );

/** Posts a form with files. Only XMLHttpRequest reports how much has been sent. */
export function upload<Output>(path: string, form: FormData, options: UploadOptions = {}): Promise<Output> {
  const post = (key: string): Promise<Output> =>
    new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open('POST', API + path);
      request.setRequestHeader('accept-language', language.get());
      request.setRequestHeader('idempotency-key', key);
      request.upload.onprogress = ({ loaded, total }) => options.onProgress?.(total > 0 ? loaded / total : 0);
      request.onloadend = () => {
        const { status, responseText } = request;
        if (status >= 200 && status < 300) resolve(new Response(responseText).json() as Promise<Output>);
        else reject(status === 0 ? new Failure(0) : failureOf(status, responseText));
      };
      options.signal?.addEventListener('abort', () => {
        request.abort();
      });
      request.send(form);
    });
  return once(`${path}\n${describe(form)}`, post);
}
