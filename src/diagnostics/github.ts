import { relative, resolve, sep } from 'node:path';
import type { Diagnostic } from './diagnostic.js';
import { formatLocation } from './format.js';
import { listSome } from './wording.js';

/** A diagnostic, or a finding of a tool that has codes of its own. */
export type Annotated = Omit<Diagnostic, 'code'> & { code: string };

export function isGithubActions(env: NodeJS.ProcessEnv): boolean {
  return !['', 'false', '0'].includes(env.GITHUB_ACTIONS ?? '');
}

function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

function bodyOf({ message, hint, trace = [], related = [], brands = [], themes = [] }: Annotated): string {
  return [
    message,
    ...[...trace, ...related].map(({ label, location }) =>
      location ? `${label} (${formatLocation(location)})` : label,
    ),
    ...(brands.length > 0 ? [`Brands: ${listSome(brands)}`] : []),
    ...(themes.length > 0 ? [`Themes: ${listSome(themes)}`] : []),
    hint,
  ].join('\n');
}

/**
 * Workflow commands, a line each, which GitHub shows on the lines of a pull request. It wants paths from the
 * checkout, `workspace`, where ours are from the project's `root`.
 */
export function githubAnnotations(findings: readonly Annotated[], root: string, workspace = root): string {
  return findings
    .map((finding) => {
      const { severity, code, location } = finding;
      const file = location && relative(workspace, resolve(root, location.file)).split(sep).join('/');
      const place =
        location && file ? `file=${escapeProperty(file)},line=${location.line},col=${location.column},` : '';
      return `::${severity} ${place}title=${escapeProperty(`synapse ${code}`)}::${escapeMessage(bodyOf(finding))}\n`;
    })
    .join('');
}
