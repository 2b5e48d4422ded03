import { type Command, Option } from 'commander';
import { addReportFlags } from './flags.js';

export function typesCommand(program: Command): Command {
  const types = program
    .command('types')
    .description('write a typed theme from any Tailwind v4 stylesheet')
    .argument('<file.css>', 'the stylesheet, such as src/app.css')
    .option('-w, --watch', 'write it again whenever the stylesheet or an import changes')
    .optionsGroup('Input:')
    .option('--config <file>', 'the config, whose "types" options apply')
    .option('--no-imports', 'do not follow @import')
    .optionsGroup('Output:')
    .option('-o, --out <path>', 'a folder for theme.ts, or a .ts file (default: _generated)')
    .option('--no-runtime', 'write types only')
    .option('--include-defaults <list>', "of Tailwind's defaults, only these, such as colors,spacing; or all, or none")
    .option('--exclude-defaults <list>', "all of Tailwind's defaults but these")
    .option('--nesting-max-depth <n>', 'how many groups a value may stand in')
    .addOption(new Option('--nesting-flatten-mode <mode>', 'how the rest is spelled').choices(['camelcase', 'literal']))
    .addOption(
      new Option('--nesting-consecutive-dashes <mode>', 'what a--b becomes').choices([
        'literal',
        'nest',
        'camelcase',
        'exclude',
      ]),
    )
    .addOption(new Option('--reports <list>', 'write only these reports: conflicts, unresolved'))
    .option('--no-reports', 'write no reports');
  return addReportFlags(types);
}
