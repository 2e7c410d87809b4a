import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

const TEXT = /^assets\/.*\.(js|css)$/;

// Browsers ask for Brotli only on HTTPS or loopback. Its best quality would take many times as long as the build.
const ENCODERS = {
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gz: promisify(gzip),
};

/** A Vite plugin that writes compressed copies beside the scripts and styles, for the API to choose from. */
export const precompress = {
  name: 'precompress',
  async writeBundle({ dir }, bundle) {
    const paths = Object.keys(bundle)
      .filter((name) => TEXT.test(name))
      .map((name) => join(dir, name));
    await Promise.all(
      paths.map(async (path) => {
        const bytes = await readFile(path);
        for (const [ending, encode] of Object.entries(ENCODERS))
          await writeFile(`${path}.${ending}`, await encode(bytes));
      }),
    );
  },
};
