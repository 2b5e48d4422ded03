import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { __unstable__loadDesignSystem } from '@tailwindcss/node';
import type { Settings } from '../config/settings.js';

/** Tailwind's own view of a stylesheet: its theme, its classes and the CSS of each. */
export type DesignSystem = Awaited<ReturnType<typeof __unstable__loadDesignSystem>>;

/** A folder from which `tailwindcss` is version 4: the project's own if it has that, else the one beside Synapse. */
export function tailwindBase(root: string): string {
  try {
    // Version 3 has no such file.
    createRequire(join(root, 'package.json')).resolve('tailwindcss/index.css');
    return root;
  } catch {
    return dirname(createRequire(import.meta.url).resolve('tailwindcss/package.json'));
  }
}

/** The stylesheet of an app that imports Tailwind, and then this CSS. */
export function appStylesheet(css: string, { tailwind: { prefix } }: Pick<Settings, 'tailwind'>): string {
  return `@import "tailwindcss"${prefix && ` prefix(${prefix})`};\n${css}`;
}

/** Throws what Tailwind throws. */
export async function loadDesignSystem(stylesheet: string, root: string): Promise<DesignSystem> {
  const tailwind = await import('@tailwindcss/node');
  return tailwind.__unstable__loadDesignSystem(stylesheet, { base: tailwindBase(root) });
}

/** The CSS that a browser gets for an app that uses these classes. Throws what Tailwind throws. */
export async function buildCss(stylesheet: string, root: string, classes: string[]): Promise<string> {
  const { compile } = await import('@tailwindcss/node');
  const { build } = await compile(stylesheet, { base: tailwindBase(root), onDependency: () => {} });
  return build(classes);
}

/** Undefined if Tailwind has no such class. */
export function cssOfClass(system: DesignSystem, className: string): string | undefined {
  return system.candidatesToCss([className])[0] ?? undefined;
}
