/** The small CSS tree that processors build and the printer prints. */
export type CssNode = Declaration | Rule | { kind: 'statement'; text: string };

export interface Declaration {
  kind: 'declaration';
  property: string;
  value: string;
  important?: boolean;
  /** Any text. The printer keeps it inside a comment. */
  comment?: string;
  /** Its text inside a top-level rule, which the printer works out once for all brands. */
  printed?: string;
}

export interface Rule {
  kind: 'rule';
  /** A selector, or an at-rule's name and parameters. */
  selector: string;
  nodes: CssNode[];
  comment?: string;
}

export function declaration(property: string, value: string, comment?: string): Declaration {
  return { kind: 'declaration', property, value, comment, printed: undefined };
}

export function rule(selector: string, nodes: CssNode[], comment?: string): Rule {
  return { kind: 'rule', selector, nodes, comment };
}

/** An at-rule without a block, given without its semicolon. */
export function statement(text: string): CssNode {
  return { kind: 'statement', text };
}
