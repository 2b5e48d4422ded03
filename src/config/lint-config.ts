import { didYouMean } from '../diagnostics/wording.js';
import { fields, listOf, matching, string, text } from './rules.js';

/** docs/lint.md describes each key. A list replaces its default whole. */
export interface LintConfig {
  /** Class patterns, in which `{n}` is a number, `{color}` a colour of Tailwind's palette and `{shade}` its shade. */
  prohibited?: string[];
  /** Classes or patterns that are never reported. */
  allowed?: string[];
  /** Globs, relative to the project root, of files to leave out. */
  ignore?: string[];
  /** Globs of the files to lint when the command names none. */
  patterns?: string[];
  /** Replaces the general advice for a prohibited class. */
  suggestionSuffix?: string;
  /** Starts of values that are never reported, such as `hgap-` for `p-hgap-sm`. */
  semanticPrefixes?: string[];
  /** Attributes that hold classes. `class:list` always does. */
  classAttributes?: string[];
  /** Functions whose arguments hold classes. */
  classFunctions?: string[];
}

const PLACEHOLDERS = ['{n}', '{color}', '{shade}'];

const classPattern = string('a class pattern', (pattern) => {
  if (!/^\S+$/.test(pattern)) return 'Write one class, such as "p-{n}" or "bg-{color}-{shade}".';
  const unknown = pattern.match(/\{[^{}]*\}?|\}/g)?.find((each) => !PLACEHOLDERS.includes(each));
  return unknown && `${didYouMean(unknown, PLACEHOLDERS)}The placeholders are ${PLACEHOLDERS.join(', ')}.`;
});

const attribute = matching(/^[^\s"'=<>]+$/, 'the name of an attribute', 'Write the name alone, such as "className".');
const callee = matching(/^[\p{ID_Continue}$.]+$/u, 'the name of a function', 'Write the name alone, such as "cn".');

export const LINT = fields<LintConfig>({
  prohibited: listOf(classPattern, 'a list of class patterns'),
  allowed: listOf(classPattern, 'a list of classes'),
  ignore: listOf(text('a glob'), 'a list of globs'),
  patterns: listOf(text('a glob'), 'a list of globs', 1),
  suggestionSuffix: text('a piece of advice'),
  semanticPrefixes: listOf(text('the start of a value'), 'a list of prefixes'),
  classAttributes: listOf(attribute, 'a list of attributes'),
  classFunctions: listOf(callee, 'a list of functions'),
});
