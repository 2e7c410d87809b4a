import { Command } from 'commander';
import { VERSION } from '#runtime';
import { analyseCommand } from './analyse/index.js';
import { checkCommand } from './check/index.js';
import { serverCommands } from './commands.js';
import { importCommand, workbookCommand } from './import/index.js';
import { verifyCommand } from './verify/index.js';

/** It throws where commander would exit, so that the caller chooses the exit code. */
export function shinsaProgram(): Command {
  const program = new Command('shinsa')
    .description('構造設計の審査システム / a review system for Japanese structural designs')
    .version(VERSION)
    .exitOverride();
  for (const command of [
    checkCommand(),
    analyseCommand(),
    importCommand(),
    workbookCommand(),
    verifyCommand(),
    ...serverCommands(),
  ]) {
    program.addCommand(command.exitOverride());
  }
  return program;
}
