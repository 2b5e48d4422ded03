import { loadSettings } from '../../config/load-settings.js';
import { printable } from '../../diagnostics/format.js';
import { count } from '../../diagnostics/wording.js';
import { failedImport, type ImportResult, importFile } from '../../import/import-file.js';
import { type Colors, colorsFor, exitCodeOf, printDiagnostics, printJson } from '../report.js';

interface Flags {
  out?: string;
  config?: string;
  json?: boolean;
}

function leftOutLines({ leftOut }: ImportResult, colors: Colors): string[] {
  const lines = leftOut.map(({ name, reason, location: { file, line, column } }) => {
    const place = colors.dim(printable(`${file}:${line}:${column}`));
    return `  ${place}  ${printable(name)}: ${printable(reason)}`;
  });
  return lines.length === 0 ? [] : [colors.yellow(`Not carried over (${lines.length})`), ...lines];
}

function sections(result: ImportResult, file: string, configFile: string, colors: Colors): string[][] {
  if (!result.ok) return [leftOutLines(result, colors)];
  const { tokenCount, themes, written, configToAdd } = result;
  const inThemes = themes.length > 0 ? ` and ${count(themes.length, 'theme')} (${themes.join(', ')})` : '';
  const toAdd = JSON.stringify(configToAdd ?? {}, null, 2)
    .split('\n')
    .slice(1, -1);
  return [
    [
      colors.green(printable(`Imported ${count(tokenCount, 'token')}${inThemes} from ${file}`)),
      ...written.map((path) => `  ${printable(path)}`),
    ],
    leftOutLines(result, colors),
    configToAdd ? [colors.bold(`Add to ${printable(configFile)}`), ...toAdd.map((line) => printable(line))] : [],
    [`Next, run ${colors.cyan('synapse build')} and import the theme.css that it writes, after Tailwind.`],
  ];
}

export async function run({ out, config, json }: Flags, file: string): Promise<number> {
  const { settings, diagnostics } = await loadSettings({ config });
  const result = settings ? await importFile(file, out, settings) : failedImport(diagnostics);
  printDiagnostics(result, {});
  if (json) printJson(result);
  else {
    const parts = sections(result, file, settings?.configFile ?? '', colorsFor(process.stdout));
    process.stdout.write(parts.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n'));
  }
  return exitCodeOf(result);
}
