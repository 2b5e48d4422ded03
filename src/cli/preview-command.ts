import { type Command, InvalidArgumentError } from 'commander';
import { addOutputFlags, addSourceFlags } from './flags.js';

export const PREVIEW_DEFAULTS = { port: 24681, host: '127.0.0.1' };

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

/** Node takes an empty host for every address of the machine. */
function hostOf(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give an address, such as 127.0.0.1.');
  return text.replace(/^\[(.+)\]$/, '$1');
}

/** Origins are matched exactly, so one that no browser would send is a slip. */
function withOrigin(text: string, earlier: string[] = []): string[] {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const origin = url?.host ? `${url.protocol}//${url.host}` : undefined;
  if (origin && !text.includes('*') && origin === text.replace(/\/$/, '')) return [...earlier, origin];
  throw new InvalidArgumentError('Give one exact origin, such as http://localhost:5173.');
}

export function previewCommand(program: Command): Command {
  const preview = program
    .command('preview')
    .description('see and tune the tokens in a browser, and write edits back')
    .option('--export <dir>', 'write a static style guide, and do not serve')
    .option('--root <dir>', 'the project (default: the working directory)')
    .option('--quiet', 'print only the address and errors')
    .optionsGroup('Server:')
    .option('--port <number>', 'the port; 0 picks a free one', portOf, PREVIEW_DEFAULTS.port)
    .option('--host <address>', 'the address to listen on', hostOf, PREVIEW_DEFAULTS.host)
    .option('--write-root <dir>', 'the only folder that edits are written in (default: the tokens folder)')
    .option('--allow-origin <origin>', 'an app that may use the panel; repeat it for several', withOrigin);
  addOutputFlags(addSourceFlags(preview));
  preview.options.find(({ long }) => long === '--format')?.default('tailwind', 'tailwind');
  return preview;
}
