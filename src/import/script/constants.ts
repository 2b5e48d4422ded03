import { LIMITS } from '../../limits.js';
import { isColor } from '../../values/color.js';
import { isObject, type Json } from '../../values/json.js';
import { kebabCase } from '../../values/names.js';
import { parseQuantity } from '../../values/quantity.js';
import { shapeType } from '../../values/shape.js';
import { type Findings, type Found, idOf, noFindings } from '../found.js';
import { Paths, safeKey } from '../paths.js';
import { isMissing, type Script } from './load.js';

function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** A font stack or a curve is one value. Any other list is a scale. */
function isOneValue(list: unknown[], keys: string[]): boolean {
  if (list.length === 4 && list.every(Number.isFinite) && /eas|bezier|curve/i.test(keys.join())) return true;
  return list.every(
    (item) => typeof item === 'string' && !isColor(item) && !/^-?[\d.]/.test(item) && !parseQuantity(item),
  );
}

/** A text style or a shadow. `{ fontSize: { sm: … } }` has the keys of one, but is a group. */
function isComposite(value: object): boolean {
  return (
    Object.values(value).every(isScalar) && Object.keys(value).length > 1 && shapeType(value as Json) !== undefined
  );
}

class Constants {
  readonly findings: Findings = noFindings();
  private readonly paths = new Paths();
  /** The tokens of each object that was met, so that a second way to it gives references. */
  private readonly known = new Map<object, Map<string, Found>>();
  private readonly open: unknown[] = [];

  constructor(private readonly script: Script) {}

  visit(value: unknown, keys: string[], holder?: object): void {
    const refuse = (reason: string): void => {
      this.findings.leftOut.push({ name: keys.join('.'), reason, location: this.script.locate(keys) });
    };
    if (isMissing(value)) refuse('it comes from a package that is not installed');
    else if (isScalar(value)) this.add(value, keys, holder);
    else if (typeof value !== 'object' || value === null)
      refuse(`${typeof value === 'function' ? 'a function' : String(value)} is not a value`);
    else if (this.open.includes(value) || keys.length > LIMITS.nesting) refuse('it holds itself');
    else if (Object.keys(value).length === 0 && !(value instanceof Map)) refuse('it holds no plain values');
    else if (Array.isArray(value) ? isOneValue(value, keys) : isComposite(value)) this.add(value as Json, keys, holder);
    else this.visitMembers(value, keys);
  }

  private visitMembers(group: object, keys: string[]): void {
    this.open.push(group);
    const members = group instanceof Map ? [...group] : Object.entries(group);
    for (const [key, member] of members) this.visit(member, [...keys, String(key)], group);
    this.open.pop();
  }

  private add(value: Json, keys: string[], holder: object | undefined): void {
    const named = keys.filter((key, i) => key !== 'DEFAULT' || i === 0);
    const path = this.paths.claim(named.map((key) => safeKey(/^[A-Z][A-Z\d_]+$/.test(key) ? kebabCase(key) : key)));
    const members = (holder && this.known.get(holder)) ?? new Map<string, Found>();
    const first = members.get(keys.at(-1) as string);
    const found = {
      label: keys.join('.'),
      path,
      value: first ? `{${idOf(first)}}` : value,
      location: this.script.locate(keys),
    };
    this.findings.found.push(found);
    if (holder && !first) this.known.set(holder, members.set(keys.at(-1) as string, found));
  }
}

/** A module's exports. A default export that only gathers the named ones adds nothing. */
export function readConstants(script: Script): Findings {
  const constants = new Constants(script);
  const { default: main, __esModule: _, ...named } = script.exports;
  const lineOf = (name: string): number => script.locate([name]).line;
  for (const [name, value] of Object.entries(named).sort(([a], [b]) => lineOf(a) - lineOf(b)))
    if (value !== main || !isObject(main)) constants.visit(value, [name]);
  const members = isObject(main) ? Object.entries(main) : main === undefined ? [] : [['default', main] as const];
  for (const [name, value] of members) if (named[name] !== value) constants.visit(value, [name]);
  return constants.findings;
}
