import { type Command, Option } from 'commander';
import { CHOICES } from '../config/choices.js';
import { addOutputFlags, addReportFlags, addSourceFlags } from './flags.js';

/** How a command that prints values writes them. */
function addValueFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .addOption(new Option('--color-format <format>', 'how colours are written').choices(CHOICES.colorFormat))
    .addOption(new Option('--dimension-unit <unit>', 'what px and rem become').choices(CHOICES.dimensionUnit))
    .option('--json', 'print the result as one JSON document');
}

export function checkCommand(program: Command): Command {
  const check = program
    .command('check')
    .description('prove the output with real Tailwind, and write nothing')
    .option('--stale', 'fail if the output on disk is out of date')
    .option('--github', 'print GitHub annotations (default: in GitHub Actions)');
  return addReportFlags(addOutputFlags(addSourceFlags(check)));
}

export function explainCommand(program: Command): Command {
  const explain = program
    .command('explain')
    .description("show a token's sources, values, classes and users")
    .argument('<name>', 'a token (color.brand), a variable (--color-brand) or a class (bg-brand)')
    // A variable and a negative class both look like flags.
    .allowUnknownOption();
  return addValueFlags(addSourceFlags(explain)).option('--verbose', 'cut no list short');
}

export function diffCommand(program: Command): Command {
  const diff = program
    .command('diff')
    .description('list what changed since a git ref or a folder')
    .argument('<base>', 'a git ref, an old project, or an old tokens folder')
    .option('--fail-on-breaking', 'exit 1 if a class, variable, brand or theme was removed');
  const format = new Option('-f, --format <format>', 'how the changes are written');
  return addValueFlags(addSourceFlags(diff)).addOption(format.choices(['text', 'markdown', 'json']).default('text'));
}
