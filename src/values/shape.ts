import { isObject, type Json, type JsonObject } from './json.js';
import type { TokenType } from './token-type.js';

const KEYFRAME_SELECTOR = /^(?:from|to|[\d.]+%)(?:\s*,\s*(?:from|to|[\d.]+%))*$/i;

export function isKeyframeSelector(key: string): boolean {
  return KEYFRAME_SELECTOR.test(key.trim());
}

function objectType(value: JsonObject): TokenType | undefined {
  const has = (key: string): boolean => Object.hasOwn(value, key);
  const keys = Object.keys(value);
  if (
    (has('colorSpace') && has('components')) ||
    (has('r') && has('g') && has('b')) ||
    (has('h') && has('s') && has('l'))
  )
    return 'color';
  if (has('hex') && keys.every((key) => ['hex', 'alpha', 'colorSpace'].includes(key))) return 'color';
  if (has('value') && has('unit')) return value.unit === 'ms' || value.unit === 's' ? 'duration' : 'dimension';
  if (has('offsetX') || has('offsetY') || (has('x') && has('y') && (has('blur') || has('color')))) return 'shadow';
  if (has('fontFamily') || has('fontSize')) return 'typography';
  if (has('duration') && (has('timingFunction') || has('easing') || has('property'))) return 'transition';
  if (has('width') && (has('style') || has('color')) && keys.length <= 3) return 'border';
  if (has('dashArray')) return 'strokeStyle';
  if (has('stops')) return 'gradient';
  if (keys.length > 0 && keys.every((key) => isKeyframeSelector(key) && isObject(value[key]))) return 'keyframes';
  return undefined;
}

/** The type that an object or an array has by its shape alone. */
export function shapeType(value: Json | undefined): TokenType | undefined {
  if (isObject(value)) return objectType(value);
  if (!Array.isArray(value)) return undefined;
  const first = value.find(isObject);
  if (first) {
    if ('color' in first && 'position' in first) return 'gradient';
    const type = objectType(first);
    return type === 'shadow' || type === 'transition' ? type : undefined;
  }
  const inRange = (x: Json | undefined): boolean => typeof x === 'number' && x >= 0 && x <= 1;
  const isCurve =
    value.length === 4 && value.every((n) => typeof n === 'number') && inRange(value[0]) && inRange(value[2]);
  return isCurve ? 'cubicBezier' : undefined;
}
