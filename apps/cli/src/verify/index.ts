import { Command } from 'commander';
import type { VerifyOptions } from './verify.js';

export function verifyCommand(): Command {
  return new Command('verify')
    .description('証跡を検証する / check an evidence bundle, with no server (exit 0: sound; 1: not; 2: unreadable)')
    .argument('<bundle>', 'zip ファイル / the zip archive')
    .requiredOption('--key <key>', '検証鍵 / the verifier key: the line that /ledger/key gives')
    .option('--replay', '再計算して差異を示す / calculate again, and list the differences')
    .action(async (bundle: string, options: VerifyOptions) => {
      process.exitCode = await (await import('./verify.js')).verify(bundle, options);
    });
}
