import { createRequire } from 'node:module';
import { Command, type OptionValues } from 'commander';
import { addOutputFlags, addReportFlags, addSourceFlags, givenFlags } from './flags.js';
import { lintCommand } from './lint-command.js';
import { previewCommand } from './preview-command.js';
import { checkCommand, diffCommand, explainCommand } from './tool-commands.js';
import { typesCommand } from './types-command.js';

/** What each file in commands/ exports. It takes the flags that were given, then the arguments, and gives the exit code. */
interface CommandModule {
  run(flags: OptionValues, ...args: string[]): Promise<number>;
}

/** A command's code is loaded only when it runs, which keeps `--help` and `--version` quick. */
function runs(command: Command, load: () => Promise<CommandModule>): void {
  command.action(async () => {
    const { run } = await load();
    process.exitCode = await run(givenFlags(command), ...command.args);
  });
}

export function createProgram(): Command {
  const { version, description } = createRequire(import.meta.url)('synapse-tokens/package.json');
  const program = new Command('synapse')
    .description(`${description}.`)
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print help')
    .helpCommand('help [command]', 'print help for a command')
    .addHelpText('after', '\nIn a terminal, "synapse" alone opens the dashboard.')
    .addHelpText('after', '\nExample:\n  synapse build --format tailwind --brands all')
    // Wrong usage is thrown, to be reported like any other fault.
    .exitOverride()
    .configureOutput({ outputError: () => {} });

  const init = program.command('init').description('add sample tokens, a config and a prebuild script');
  init.option('-y, --yes', 'add the prebuild script without asking');
  runs(init, () => import('./commands/init.js'));

  const build = program.command('build').description('compile the tokens to CSS, a folder per brand');
  build.option('-w, --watch', 'build again whenever the tokens or the config change');
  build.option('--types', "also write each brand's theme.ts and tailwind-merge.ts");
  for (const add of [addSourceFlags, addOutputFlags, addReportFlags]) add(build);
  runs(build, () => import('./commands/build.js'));

  const check = checkCommand(program).option('--types', 'with --stale, expect the files of "build --types"');
  runs(check, () => import('./commands/check.js'));
  runs(explainCommand(program), () => import('./commands/explain.js'));
  runs(diffCommand(program), () => import('./commands/diff.js'));
  runs(lintCommand(program), () => import('./commands/lint.js'));
  runs(typesCommand(program), () => import('./commands/types.js'));
  runs(previewCommand(program), () => import('./commands/preview.js'));

  const importing = program
    .command('import')
    .description('make token files from a stylesheet, a Tailwind v3 config or a module');
  importing
    .argument('<file>', 'a .css, .scss, .sass, .less, .js or .ts file')
    .option('--out <dir>', 'where the token files go (default: the tokens folder)')
    .option('--config <file>', 'the config file (default: found)')
    .option('--json', 'print the result as one JSON document');
  runs(importing, () => import('./commands/import.js'));

  return program;
}
