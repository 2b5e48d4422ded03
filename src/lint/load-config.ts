import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfigFile } from '../config/config-file.js';
import { LINT, type LintConfig } from '../config/lint-config.js';
import { toDiagnostic } from '../config/load-settings.js';
import { faultsOf } from '../config/rules.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { LINT_DEFAULTS, type LintSettings } from './defaults.js';

const PLACES = ['.design-token-lint.json', 'design-token-lint.config.json'];

/** Key by key, a lint config file beats `lint` in the synapse config, which beats the defaults. */
export async function loadLintSettings({
  root,
  lint,
}: Settings): Promise<{ config?: LintSettings; diagnostics: Diagnostic[] }> {
  const [first, second] = PLACES.filter((place) => existsSync(join(root, place)));
  const file = first === undefined ? undefined : await loadConfigFile(root, first);
  if (file && 'severity' in file) return { diagnostics: [file] };
  const faults = file ? faultsOf(LINT, file.value).map((fault) => toDiagnostic(fault, file)) : [];
  if (faults.length > 0) return { diagnostics: faults };

  const given = [lint, (file?.value ?? {}) as LintConfig].flatMap((config) => Object.entries(config));
  const config = { ...LINT_DEFAULTS, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
  const hint = 'Keep one of the two.';
  return {
    config,
    diagnostics: second ? [warning('unused-config', `${second} is not read, because there is ${first}`, { hint })] : [],
  };
}
