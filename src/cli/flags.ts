import { type Command, Option, type OptionValues } from 'commander';
import { CHOICES, DEFAULTS } from '../config/choices.js';

function withDefault(flags: string, description: string, key: keyof typeof DEFAULTS): Option {
  return new Option(flags, description).default(DEFAULTS[key], DEFAULTS[key]);
}

function choice(flags: string, description: string, key: keyof typeof CHOICES): Option {
  return withDefault(flags, description, key).choices(CHOICES[key]);
}

/** Where the tokens are, and which to read. For every command that reads a project. */
export function addSourceFlags(command: Command): Command {
  return command
    .optionsGroup('Input:')
    .addOption(withDefault('--tokens <path>', 'a folder of tokens, or one file', 'tokens'))
    .addOption(withDefault('--brands <list>', 'brands, separated by commas', 'brands'))
    .option('--config <file>', 'the config (default: synapse.config.{ts,js,mjs,json}, here or in config/)')
    .addOption(choice('--hierarchy <level>', 'how to treat a reference to a higher tier', 'hierarchy'));
}

/** What the CSS is like, and where it goes. */
export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .addOption(choice('-f, --format <format>', 'plain variables, or a Tailwind theme', 'format'))
    .addOption(withDefault('--out <dir>', 'the output folder', 'out'))
    .addOption(choice('--structure <kind>', 'a file per tier, or one vars.css', 'structure'))
    .addOption(choice('--color-format <format>', 'how colours are written', 'colorFormat'))
    .addOption(choice('--dimension-unit <unit>', 'what px and rem become', 'dimensionUnit'))
    .option('--minify', 'minify the CSS')
    .option('--no-cache', 'reuse nothing from an earlier build');
}

export function addReportFlags(command: Command): Command {
  return command
    .optionsGroup('Reporting:')
    .option('--strict', 'fail on warnings')
    .option('--json', 'print the result as one JSON document')
    .option('--quiet', 'print only what makes it fail')
    .option('--verbose', 'print every warning and every file');
}

/** Only what the user typed: a flag's default must not beat the config. */
export function givenFlags(command: Command): OptionValues {
  return Object.fromEntries(
    Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) === 'cli'),
  );
}
