/** The body of `POST /apply`. This file has no imports, so that browser code can use it. */
export interface ApplyRequest {
  /** Variables or theme keys, each to CSS or to a reference: `{a.b}` or `var(--a-b)`. */
  tokens: Record<string, string | number>;
  brand?: string;
  /** A state's name: `default`, `dark`, `density=compact`. */
  theme?: string;
  /** Edits for other brands or themes. All are written, or none. */
  more?: Pick<ApplyRequest, 'tokens' | 'brand' | 'theme'>[];
  dryRun?: boolean;
  /** The version of the catalog that the page has. A file that has changed since then is not edited. */
  version?: string | number;
}

/** One changed value. `before` and `after` are as the file spells them, quotes included. */
export interface AppliedEdit {
  variable: string;
  token: string;
  line: number;
  before: string;
  after: string;
}

export interface UpdatedFile {
  /** Relative to the project root. */
  file: string;
  /** The variables, as the request named them. */
  changed: string[];
  /** The other brands that use the file. */
  shared: string[];
  edits: AppliedEdit[];
}

/** `notes` are sentences to show, on what an edit reaches beyond what was asked for. */
export type ApplyAnswer =
  { ok: true; updated: UpdatedFile[]; notes?: string[]; dryRun?: true } | { ok: false; error: string };

/** The data of each message of `GET /events`. The first is sent on connecting. */
export interface BuildMessage {
  version: string | number;
}
