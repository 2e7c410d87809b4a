import { checkpointText, looksLikeKey, verifyBundle, type Finding, type Proven } from '#ledger';
import { listZip, messageOf } from './zip.js';

export interface Job {
  readonly archive: Blob;
  readonly key: string;
}

/** What was proved, in a form that can pass between threads. */
export interface Proof extends Omit<Proven, 'checkpoint' | 'byPath'> {
  readonly checkpoint: string;
}

export type Outcome =
  | { readonly kind: 'sound'; readonly proof: Proof }
  | { readonly kind: 'unsound'; readonly findings: readonly Finding[] }
  | { readonly kind: 'no-zip'; readonly cause: string }
  | { readonly kind: 'no-key' };

/** What `shinsa verify` does with a file and a key. */
export async function examine({ archive, key }: Job): Promise<Outcome> {
  if (!looksLikeKey(key)) return { kind: 'no-key' };
  const files = await listZip(archive).catch(messageOf);
  if (typeof files === 'string') return { kind: 'no-zip', cause: files };
  const verification = await verifyBundle(files, key);
  if (!verification.sound) return { kind: 'unsound', findings: verification.findings };
  const { byPath, checkpoint, ...proven } = verification;
  return { kind: 'sound', proof: { ...proven, checkpoint: checkpointText(checkpoint) } };
}
