import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { OutputFile } from '../emit/output-file.js';
import type { Brand } from '../model/model.js';
import type { Outputs } from '../processors/process.js';
import type { TailwindTheme } from '../processors/tailwind/theme.js';

export interface CompiledBrand {
  name: string;
  tokenCount: number;
  /** Its run-time contexts: `dark` on the theme axis, `density=compact` on another. */
  themes: string[];
  /** The file that an app imports, relative to the output folder. */
  entry: string;
  model: Brand;
  /** Set in the `tailwind` format. */
  theme?: TailwindTheme;
  outputs: Outputs;
}

export interface Compilation {
  /** False on an error, or on a warning under `strict`. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Empty unless `ok`. */
  files: OutputFile[];
  allBrands: string[];
  /** Present despite faults, as far as the tokens could be read. */
  brands: CompiledBrand[];
}
