// Installs and builds whatever is missing or out of date. It runs before any dependency exists, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const GENERATED = join('libs', 'store', 'src', 'generated');
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

function run(command, args, options = {}) {
  // Standard output stays free for the command that follows.
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

function step(label, stamp, inputs, action) {
  const current = fingerprint(inputs);
  if (read(stamp) === current) return;
  console.error(`shinsa: ${label}`);
  rmSync(stamp, { force: true });
  action();
  writeFileSync(stamp, current);
}

const WEB = join('apps', 'web');

function sources(folders) {
  return folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => /\.(tsx?|js|json|css|html|svg)$/.test(path) && !path.endsWith('.test.ts'))
    .sort();
}

/** Versions are pinned exactly, and npm writes its own lock file last, so an interrupted install does not count. */
function dependenciesAreInstalled() {
  const { dependencies, devDependencies } = JSON.parse(read('package.json'));
  const installed = JSON.parse(read('node_modules/.package-lock.json') ?? '{}').packages ?? {};
  return Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, version]) => installed[`node_modules/${name}`]?.version === version,
  );
}

// As npm's `prepare` step, this usually follows an install that is not yet on record. `npm pack` in a new clone does
// none, and a global install from a git URL does it elsewhere.
const isPreparing = process.env.npm_lifecycle_event === 'prepare';
if (isPreparing ? !existsSync('node_modules/typescript') : !dependenciesAreInstalled()) {
  console.error('shinsa: 依存パッケージ / dependencies');
  const here = '--global=false --location=project --dry-run=false --prefix=.';
  run(`npm ci ${here} --include=dev --ignore-scripts --no-audit --loglevel=error`, [], { shell: true });
}

step('Prisma クライアント / Prisma client', join(GENERATED, '.stamp'), ['package.json', 'prisma/schema.prisma'], () => {
  // Generating needs no schema engine. Naming any existing file stops Prisma from downloading one.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  run(process.execPath, ['node_modules/prisma/build/index.js', 'generate', '--no-hints'], { env });
});

// It keeps its own stamp, because the tests run it too.
run(process.execPath, ['scripts/build-kernel.js']);

const server = sources(['apps', 'libs', 'bench']).filter((path) => !path.startsWith(WEB));
step('ビルド / build', 'dist/.stamp', ['package.json', 'tsconfig.json', ...server], () => {
  run(process.execPath, ['node_modules/typescript/bin/tsc']);
});

step('API の型 / API types', join(WEB, 'src', 'generated', '.stamp'), ['dist/.stamp', 'scripts/api-types.js'], () => {
  run(process.execPath, ['scripts/api-types.js']);
});

step('ウェブアプリ / web app', 'dist/.web-stamp', ['dist/.stamp', ...sources([WEB])], () => {
  // Jest sets NODE_ENV to `test`, which would give React's development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', WEB], { env });
});
