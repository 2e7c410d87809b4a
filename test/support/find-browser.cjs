// One browser for the whole run: SHINSA_TEST_BROWSER, or one on the PATH, or the one that npm installed for Linux.
// That one is unpacked before the workers start, since a second worker would take a half-written program for a whole one.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const startPostgres = require('./start-postgres.cjs');

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

module.exports = async () => {
  const folders = process.env.PATH.split(delimiter);
  const onPath = PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  process.env.SHINSA_TEST_BROWSER ??= onPath ?? (await (await import('@sparticuz/chromium')).default.executablePath());
  // A project has only one global set-up.
  await startPostgres();
};
