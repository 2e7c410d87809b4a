import { CommanderError } from 'commander';
import { PlainError } from '#runtime';
import { shinsaProgram } from './program.js';

/** How long a finished command may be held up by a connection that would not close. */
const EXIT_GRACE_MS = 1000;

try {
  await shinsaProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has printed it. 1 is kept for a design that does not pass.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(error instanceof PlainError ? error.message : error);
    process.exitCode = 1;
  }
}
process.stdout.write('', () => setTimeout(() => process.exit(), EXIT_GRACE_MS).unref());
