import { lightningcss } from '../libraries.js';
import { escapeRisk } from './syntax.js';

const PLAIN_STATE = /^&::?[a-z]+(?:-[a-z]+)*$/;
const CONDITION = /^@(?:(?:media|supports|container)[\s(]|starting-style$)/;

/** Whether a selector or a conditional at-rule can open a nested rule. */
export function isValidRule(prelude: string): boolean {
  if (PLAIN_STATE.test(prelude)) return true;
  if (prelude === '' || escapeRisk(prelude) || (prelude.startsWith('@') && !CONDITION.test(prelude))) return false;
  // Sass joins `&-large` to the class name. CSS does not, and the rule would match nothing.
  if (/&[\w-]/.test(prelude.replace(/\[[^\]]*\]/g, ''))) return false;
  try {
    lightningcss().transform({ filename: 'rule.css', code: Buffer.from(`a{${prelude}{color:red}}`) });
    return true;
  } catch {
    return false;
  }
}
