import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { postcss } from '../libraries.js';
import { tailwindBase } from '../tailwind/load.js';
import type { ThemeLayer, ThemeValue } from './theme-source.js';

/** The file that holds the default theme of the project's Tailwind, or else of the one beside Synapse. */
export function defaultsFile(root: string): string {
  return createRequire(join(tailwindBase(root), 'package.json')).resolve('tailwindcss/theme.css');
}

export function tailwindDefaults(root: string): Required<ThemeLayer> {
  const sheet = postcss().parse(readFileSync(defaultsFile(root), 'utf8'));
  const inOneLine = (css: string): ThemeValue => ({ value: css.replace(/\s+/g, ' ').trim() });
  const values = new Map<string, ThemeValue>();
  const keyframes = new Map<string, ThemeValue>();
  sheet.walkDecls(/^--/, ({ prop, value }) => void values.set(prop.slice(2), inOneLine(value)));
  sheet.walkAtRules('keyframes', (rule) => void keyframes.set(rule.params, inOneLine(rule.toString())));
  return { values, keyframes };
}
