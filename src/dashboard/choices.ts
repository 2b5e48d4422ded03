import { isDeepStrictEqual } from 'node:util';
import type { Settings } from '../config/settings.js';
import { clean } from './text.js';

export const OPTIONS = [
  { key: 'format', label: 'Format', flag: '--format', help: 'Plain CSS variables, or a Tailwind theme with classes.' },
  { key: 'structure', label: 'Structure', flag: '--structure', help: 'A file per tier, one vars.css, or both.' },
  { key: 'colorFormat', label: 'Colour format', flag: '--color-format', help: 'How colours are written.' },
  { key: 'dimensionUnit', label: 'Unit', flag: '--dimension-unit', help: 'What px and rem become.' },
] as const;

export type Option = (typeof OPTIONS)[number];

export type Choices = Pick<Settings, 'brands' | Option['key']>;

export function choicesOf({ brands, format, structure, colorFormat, dimensionUnit }: Settings): Choices {
  return { brands, format, structure, colorFormat, dimensionUnit };
}

/** The choices that the config and the defaults do not already make. */
export function changesTo(settings: Settings, choices: Choices): Partial<Choices> {
  const entries = Object.entries(choices) as [keyof Choices, unknown][];
  return Object.fromEntries(entries.filter(([key, value]) => !isDeepStrictEqual(value, settings[key])));
}

function shellWord(text: string): string {
  if (process.platform === 'win32') return /^[\w.-]+$/.test(text) ? text : `"${text}"`;
  return /^[\w.,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The command, and each flag with its value. Undefined if `--brands` has no way to name one of the brands. */
export function commandFor(settings: Settings, choices: Choices): string[] | undefined {
  const names = choices.brands === 'all' ? ['all'] : choices.brands;
  const flags = OPTIONS.map(({ key, flag }) => `${flag} ${choices[key]}`);
  if (names.length > 0 && names.every((name) => !name.includes(',') && clean(name).trim() === name))
    return ['synapse build', `--brands ${shellWord(names.join(','))}`, ...flags];
  return changesTo(settings, choices).brands ? undefined : ['synapse build', ...flags];
}
