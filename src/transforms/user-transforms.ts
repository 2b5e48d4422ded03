import type { HookToken, UserTransform } from '../config/extensions.js';
import { type Diagnostic, error, messageOf } from '../diagnostics/diagnostic.js';
import { show } from '../diagnostics/wording.js';
import type { Definition } from '../read/source.js';
import type { CssValue } from '../values/composite.js';
import { isObject } from '../values/json.js';
import { propertyName } from '../values/names.js';
import { escapeRisk } from '../values/syntax.js';
import { isLengthType, type TokenType } from '../values/token-type.js';

const OPTIONS = { usesDtcg: true };

/** A copy of a token for the user's code, which may change it freely. */
export function hookToken(definition: Definition, name: string, value: unknown, kind?: TokenType): HookToken {
  const type = definition.typeName ?? (kind && isLengthType(kind) && kind !== 'fontSize' ? 'dimension' : kind);
  const written = structuredClone(definition.value);
  return {
    name,
    path: [...definition.path],
    $value: value,
    value,
    $type: type,
    type,
    kind,
    $description: definition.description,
    $extensions: structuredClone(definition.extensions),
    attributes: {},
    filePath: definition.file.path,
    original: { $value: written, value: written, $type: type, type },
  };
}

/** `hook` is such as `transform "px-to-rem"`. */
export function hookFailed(hook: string, { id, file, pointer }: Definition, thrown: unknown): Diagnostic {
  return error('hook-failed', `The ${hook} failed on ${id}: ${messageOf(thrown)}`, {
    token: id,
    location: file.locate(pointer, 'key'),
    hint: 'Correct it, or keep it from taking this token.',
  });
}

/** A variable's name from the user's code, without `--`. */
export function checkedName(name: unknown): string {
  const bare = typeof name === 'string' ? name.replace(/^--/, '') : '';
  if (/^[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_-]+$/u.test(bare)) return bare;
  throw new Error(`it gave the name ${show(name)}, but a name holds only letters, digits, "-" and "_"`);
}

/** One CSS value from the user's code. */
export function checkedCss(value: unknown): string {
  const css = typeof value === 'string' || Number.isFinite(value) ? String(value).trim() : '';
  const risk = css === '' || /^NaN|\[object Object\]/.test(css) ? 'it is not a CSS value' : escapeRisk(css);
  if (risk) throw new Error(`it gave ${typeof value === 'number' ? value : show(value)}, but ${risk}`);
  return css.replace(/\s*[\n\r]\s*/g, ' ');
}

/** A text style is shown as its parts, in camelCase. */
export function shownValue(value: CssValue): unknown {
  if (typeof value === 'string' || value.kind !== 'typography') return value;
  const camelCase = (name: string): string => name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(value.parts).map(([name, part]) => [camelCase(name), part]));
}

export function checkedValue(value: unknown, kind: TokenType | undefined): CssValue {
  if (kind !== 'typography' || !isObject(value)) return checkedCss(value);
  const parts = Object.entries(value).map(([key, part]) => [propertyName(checkedName(key)), checkedCss(part)]);
  return { kind: 'typography', parts: Object.fromEntries(parts) };
}

/**
 * Runs transforms on a token, and tells whether its value was transformed. They are called here because
 * Style Dictionary would turn a throw into a warning that has no line.
 */
export async function applyTransforms(
  transforms: readonly UserTransform[],
  token: HookToken,
  definition: Definition,
  diagnostics: Diagnostic[],
): Promise<boolean> {
  let hasNewValue = false;
  for (const each of transforms) {
    try {
      if (each.filter && !(await each.filter(token, OPTIONS))) continue;
      const result = await each.transform(token, {}, OPTIONS);
      if (each.type === 'name') token.name = checkedName(result);
      else if (each.type === 'attribute') Object.assign(token.attributes, result);
      else {
        token.$value = token.value = shownValue(checkedValue(result, token.kind));
        hasNewValue = true;
      }
    } catch (thrown) {
      diagnostics.push(hookFailed(`transform "${each.name}"`, definition, thrown));
      return false;
    }
  }
  return hasNewValue;
}
