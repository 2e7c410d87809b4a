import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readlinkSync } from 'node:fs';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { eventually } from '../../support/services.js';
import { passing } from '../../support/work.js';

/** A spool file has no name, so it shows only among the process's open files. */
export function spoolFiles({ child }) {
  const folder = `/proc/${child.pid}/fd`;
  return readdirSync(folder).filter((descriptor) => {
    try {
      return readlinkSync(`${folder}/${descriptor}`).includes('shinsa-upload-');
    } catch {
      return false;
    }
  });
}

/** A revision with a large attachment. `begin` sends half of it, and returns once the API is spooling that. */
export async function slowUpload({ designer, book }, projectId) {
  const form = new Response(passing(['files', Buffer.alloc(4_000_000, randomUUID()), 'drawings.bin']));
  const bytes = Buffer.from(await form.arrayBuffer());
  const half = Math.floor(bytes.length / 2);
  const headers = {
    ...designer.headers,
    'content-type': form.headers.get('content-type'),
    'content-length': bytes.length,
    'idempotency-key': randomUUID(),
  };
  return async function begin(api) {
    const sending = request(`${api.origin}/api/v1/projects/${projectId}/revisions`, { method: 'POST', headers });
    await new Promise((resolve) => sending.on('error', resolve).write(bytes.subarray(0, half), resolve));
    await eventually(() => spoolFiles(api).length > 0, 'the upload is in the spool');
    return {
      drop: () => sending.destroy(),
      async complete() {
        const [response] = await once(sending.end(bytes.subarray(half)), 'response');
        expect(response.statusCode).toBe(201);
        book.push({ type: 'revision-recorded', projectId, answer: await json(response) });
      },
    };
  };
}
