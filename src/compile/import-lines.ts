import { isAbsolute, posix } from 'node:path';
import { quote } from '../values/syntax.js';

/** What an app's stylesheet needs in order to use a brand, with the path from the project root. */
export function importLines(
  out: string,
  entry: string,
  { format, tailwind }: { format: string; tailwind: { prefix: string } },
): string[] {
  const path = posix.join(out, entry);
  const theme = `@import ${quote(path.startsWith('../') || isAbsolute(path) ? path : `./${path}`)};`;
  if (format !== 'tailwind') return [theme];
  return [`@import "tailwindcss"${tailwind.prefix && ` prefix(${tailwind.prefix})`};`, theme];
}
