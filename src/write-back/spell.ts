import type { Encoding } from '../read/files/decode.js';
import { parseYaml } from '../read/files/yaml.js';
import { childOf, entriesOf, isObject, type Json } from '../values/json.js';
import { canHold } from './encode.js';

/** How the text around a value is written. */
export interface Style {
  isYaml: boolean;
  encoding: Encoding;
  /** Empty for YAML's plain scalars. */
  quote: '"' | "'" | '';
  bareKeys: boolean;
}

/** YAML 1.1, which other tools may read the file as, takes these for booleans. */
const OLD_BOOLEAN = /^(?:y|n|yes|no|on|off)$/i;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff]/u;

function needsEscape(char: string, { encoding }: Style): boolean {
  return UNPRINTABLE.test(char) || !canHold(encoding, char);
}

function escaped(text: string, quote: string, style: Style): string {
  const chars = [...text].map((char) => {
    if (char === quote || char === '\\') return `\\${char}`;
    if (!needsEscape(char, style)) return char;
    const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');
    if (style.isYaml && char.length > 1) return `\\U${hex(char.codePointAt(0) as number, 8)}`;
    return char.replace(/./gs, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
  });
  return quote + chars.join('') + quote;
}

/** Flow indicators are quoted everywhere, so that the scalar is right in a flow collection too. */
function canBePlain(text: string): boolean {
  return !/[#,[\]{}]/.test(text) && !OLD_BOOLEAN.test(text) && childOf(parseYaml(`a: ${text}`).data, 'a') === text;
}

function spellString(text: string, style: Style): string {
  if (!style.isYaml) return escaped(text, style.quote || '"', style);
  if (style.quote === '"' || [...text].some((char) => needsEscape(char, style))) return escaped(text, '"', style);
  if (style.quote === "'") return `'${text.replaceAll("'", "''")}'`;
  return canBePlain(text) ? text : escaped(text, '"', style);
}

export function spellMember(key: string, value: Json, style: Style): string {
  const isBare = (style.isYaml || style.bareKeys) && /^[a-z_$][\w$]*$/i.test(key);
  return `${isBare ? key : spellString(key, style)}: ${spell(value, style)}`;
}

/** A value on one line. */
export function spell(value: Json, style: Style): string {
  if (typeof value === 'string') return spellString(value, style);
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, style)).join(', ')}]`;
  if (!isObject(value)) return String(value);
  const members = entriesOf(value).map(([key, item]) => spellMember(key, item, style));
  return `{ ${members.join(', ')} }`;
}
