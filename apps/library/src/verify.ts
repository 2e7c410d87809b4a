// `shinsa/verify`. What is exported here is public, and stays in every later release.
import { verifyBundle, type Verification } from '#ledger';
import { openZip } from '#runtime';

export { verifyBundle, type BundleFile, type Finding, type Proven, type Verification } from '#ledger';

/** Checks a bundle against the line that `/ledger/key` gives. Rejects only if the file cannot be read as a zip archive. */
export async function verifyBundleFile(path: string, key: string): Promise<Verification> {
  const zip = await openZip(path);
  try {
    return await verifyBundle(zip.files, key.trim());
  } finally {
    zip.close();
  }
}
