import { type Command, Option } from 'commander';
import { addSourceFlags } from './flags.js';

export function lintCommand(program: Command): Command {
  const lint = program
    .command('lint')
    .description('find classes that bypass the design system')
    .argument('[globs...]', 'files, folders or globs (default: src, components, lib and app)')
    .option('--unused', 'also list the tokens that nothing uses');
  const format = new Option('-f, --format <format>', 'how the findings are written');
  return addSourceFlags(lint)
    .optionsGroup('Reporting:')
    .addOption(format.choices(['text', 'json', 'github']).default('text'))
    .option('--json', 'the same as --format json')
    .option('--quiet', 'print nothing if there are no findings');
}
