import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { locationAt, spanInScript } from '../../config/locate.js';
import { type Diagnostic, error, type Location, messageOf } from '../../diagnostics/diagnostic.js';
import { decode } from '../../read/files/decode.js';
import { projectPath } from '../../read/files/find.js';
import { startOf } from '../../read/files/location.js';
import { tailwindBase } from '../../tailwind/load.js';

export interface Script {
  exports: Record<string, unknown>;
  /** The packages that are not installed, and were stood in for. */
  missing: string[];
  /** The nearest place that the text shows for these keys. */
  locate(keys: string[]): Location;
}

const MOST_MISSING = 50;
const STAND_IN = Symbol('stand-in');

/** Takes any call and has any member, as a plugin that is not installed must. */
function standIn(): unknown {
  const self: unknown = new Proxy(() => {}, {
    get: (_, key) => {
      if (key === STAND_IN) return true;
      if (key === Symbol.toPrimitive) return () => '<missing>';
      if (key === Symbol.iterator) return () => [self].values();
      return key === 'then' || key === '__esModule' ? undefined : self;
    },
    apply: () => self,
  });
  return self;
}

export function isMissing(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('<missing>');
  if (Array.isArray(value)) return value.some(isMissing);
  return typeof value === 'function' && Reflect.get(value, STAND_IN) === true;
}

/** Tailwind's own helper, such as `defaultTheme`: the project's if it has one, else that of version 4. */
export function tailwindModule(root: string, name: string): unknown {
  for (const base of [root, tailwindBase(root)]) {
    try {
      return createRequire(join(base, 'package.json'))(name);
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

function locator(file: string, text: string): Script['locate'] {
  return (keys) => {
    for (let end = keys.length; end > 0; end--) {
      for (const start of [0, 1]) {
        const span = end > start ? spanInScript(text, keys.slice(start, end), 'key') : undefined;
        if (span) return locationAt(file, text, span);
      }
    }
    const declared = [...text.matchAll(/\b(?:const|let|var|enum)\s+([\w$]+)/g)].find(([, name]) => name === keys[0]);
    return declared ? locationAt(file, text, { offset: declared.index, length: declared[0].length }) : startOf(file);
  };
}

function cannotLoad(file: string, path: string, thrown: unknown): Diagnostic {
  const stack = thrown instanceof Error ? `${thrown.message}${thrown.stack}` : '';
  const line = Number(/^\d+/.exec(stack.split(`${path}:`)[1] ?? '')?.[0] ?? 1);
  return error('syntax', `Cannot load ${file}: ${messageOf(thrown).split('\n')[0]?.trim()}`, {
    hint: 'Correct the file, or what it imports. It must run in Node.',
    location: { file, line, column: 1 },
  });
}

/** Runs the user's module. */
export async function loadScript(root: string, path: string): Promise<Script | Diagnostic> {
  const { createJiti } = await import('jiti');
  const file = projectPath(root, path);
  const virtualModules: Record<string, unknown> = Object.create(null);
  const missing: string[] = [];
  for (;;) {
    try {
      const { text } = decode(readFileSync(path));
      const jiti = createJiti(path, { moduleCache: false, fsCache: false, interopDefault: true, virtualModules });
      const loaded = await jiti.evalModule(text, {
        filename: path,
        async: /\bawait\b/.test(text),
        forceTranspile: true,
      });
      const exports = typeof loaded === 'object' && loaded !== null ? { ...loaded } : { default: loaded };
      return { exports, missing, locate: locator(file, text) };
    } catch (thrown) {
      const name = /^Cannot find (?:module|package) '([^./'][^']*)'/.exec(messageOf(thrown))?.[1];
      if (!name || name in virtualModules || missing.length > MOST_MISSING) return cannotLoad(file, path, thrown);
      const own = name.startsWith('tailwindcss/') ? tailwindModule(root, name.replace(/\.js$/, '')) : undefined;
      virtualModules[name] = own ?? standIn();
      if (!own) missing.push(name);
    }
  }
}
