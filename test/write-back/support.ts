import { loadSettings } from '../../src/config/load-settings.js';
import type { Settings } from '../../src/config/settings.js';
import { applyEdits, type Edits, type Rules } from '../../src/write-back/apply.js';
import { createProject, type Files, type Project } from '../support/project.js';

export async function apply(
  project: Project,
  tokens: Record<string, string>,
  more: Partial<Edits> = {},
  rules: Partial<Rules> = {},
) {
  const { settings } = await loadSettings({ cwd: project.root });
  const edits = { values: new Map(Object.entries(tokens)), ...more };
  return applyEdits(settings as Settings, edits, { writeRoot: project.path('tokens'), ...rules });
}

/** The text of a project's only file after an edit. */
export async function edited(
  name: string,
  content: Files[string],
  tokens: Record<string, string>,
  more: Partial<Edits> = {},
) {
  const project = createProject({ [`tokens/${name}`]: content });
  await apply(project, tokens, more);
  return project.read(`tokens/${name}`);
}
