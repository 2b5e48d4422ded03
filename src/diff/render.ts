import type { Colors } from 'picocolors/types.js';
import { printable } from '../diagnostics/format.js';
import type { Diff } from './diff.js';
import { outlineOf } from './outline.js';

const STYLES = {
  removed: { heading: 'Removed', sign: '-', color: 'red' },
  changed: { heading: 'Changed', sign: '~', color: 'yellow' },
  added: { heading: 'Added', sign: '+', color: 'green' },
} as const;

/** For a terminal, with the summary nearest the prompt. */
export function diffText(diff: Diff, colors: Colors): string {
  const { summary, sections } = outlineOf(diff, printable);
  const blocks = sections.map(({ change, items }) => {
    const { heading, sign, color } = STYLES[change];
    const lines = items.flatMap(({ title, breaking, details }) => [
      `  ${colors[color](`${sign} ${title}`)}${breaking ? `  ${colors.bold(colors.red('breaking'))}` : ''}`,
      ...details.map((detail) => `      ${detail}`),
    ]);
    return [colors.bold(heading), ...lines].join('\n');
  });
  return [...blocks, summary].join('\n\n');
}

/** In a code span nothing is markup, a link or a mention. Its fence is longer than any run of backticks in it. */
function code(text: string): string {
  const line = printable(text) || ' ';
  const longest = (line.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  const fence = '`'.repeat(longest + 1);
  return longest > 0 ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

/** For a pull request or a changelog. It has lists, because renderers disagree on a `|` in a table's code span. */
export function diffMarkdown(diff: Diff): string {
  const { summary, sections } = outlineOf(diff, code);
  const blocks = sections.map(({ change, items }) => {
    const lines = items.flatMap(({ title, breaking, details }) => [
      `- ${title}${breaking ? ' **breaking**' : ''}`,
      ...details.map((detail) => `  - ${detail}`),
    ]);
    return [`### ${STYLES[change].heading}`, '', ...lines].join('\n');
  });
  return ['## Token changes', summary, ...blocks].join('\n\n');
}
