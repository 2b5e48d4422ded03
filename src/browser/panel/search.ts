import type { Field } from './fields.js';

/** Whether each word of a query is in a field's path, variable, class or description. */
export function matcher(query: string): (field: Field) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return ({ id, variable, token }) => {
    const text = [id, variable, token.class, token.description].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
}
