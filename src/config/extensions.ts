import type { TokenType } from '../values/token-type.js';

/** What the user's code is free to read as it likes. */
// biome-ignore lint/suspicious/noExplicitAny: as in Style Dictionary's own token, or every hook would need a cast.
type Open = any;

/** A token as transforms and processors see it. Both spellings are there, so that a hook for either dialect works. */
export interface HookToken {
  /** Its variable, without `--`. */
  name: string;
  path: string[];
  $value: Open;
  value: Open;
  /** The type as written, where one is. */
  $type: string | undefined;
  type: string | undefined;
  /** The type that Synapse reads it as. Name transforms run before an undeclared one is known. */
  kind: TokenType | undefined;
  $description?: string;
  $extensions?: Record<string, Open>;
  attributes: Record<string, Open>;
  filePath: string;
  /** As written, references included. */
  original: { $value: Open; value: Open; $type?: string; type?: string };
}

export interface ProcessorToken extends HookToken {
  /** Set for a value that only this brand has. */
  brand?: string;
  /** Set for a value that only this theme has. */
  theme?: string;
  /** Its CSS in the default theme, with every reference put in. */
  readonly resolved: string | undefined;
}

/** A Style Dictionary transform. */
export interface UserTransform {
  name: string;
  type: 'name' | 'value' | 'attribute';
  transitive?: boolean;
  filter?(token: HookToken, options: Open): unknown;
  transform(token: HookToken, platform: Open, options: Open): unknown;
}

export interface ProcessedToken {
  type: 'variable' | 'theme' | 'utility' | 'component' | 'keyframes' | (string & {});
  name: string;
  value: string | number | object;
}

export interface ProcessorDictionary {
  readonly allTokens: ProcessorToken[];
  /** By reference, such as `{color.brand}`. */
  readonly tokenMap: Map<string, ProcessorToken>;
}

export type ProcessorResult = ProcessedToken | ProcessedToken[] | null | undefined;

export interface TokenProcessor {
  canProcess(token: ProcessorToken): boolean;
  /** Null leaves the token to the next processor, and at last to the built-in one. */
  process(token: ProcessorToken, dictionary: ProcessorDictionary): ProcessorResult | Promise<ProcessorResult>;
}

export abstract class BaseTokenProcessor implements TokenProcessor {
  constructor(protected readonly options: Record<string, Open> = {}) {}

  abstract canProcess(token: ProcessorToken): boolean;

  abstract process(token: ProcessorToken, dictionary: ProcessorDictionary): ProcessorResult | Promise<ProcessorResult>;

  getTokenValue(token: HookToken): Open {
    return token.$value;
  }
}

export function isProcessor(value: unknown): value is TokenProcessor {
  const { canProcess, process } = (value ?? {}) as Partial<TokenProcessor>;
  return typeof canProcess === 'function' && typeof process === 'function';
}

/** Named processors. The class holds those of every build in the process; an instance is given as `processors`. */
export class TokenProcessingEngine {
  private static readonly everywhere = new TokenProcessingEngine();
  private readonly named = new Map<string, TokenProcessor>();

  static registerProcessor(name: string, processor: TokenProcessor): void {
    TokenProcessingEngine.everywhere.registerProcessor(name, processor);
  }

  static unregisterProcessor(name: string): void {
    TokenProcessingEngine.everywhere.unregisterProcessor(name);
  }

  static entries(): [string, TokenProcessor][] {
    return TokenProcessingEngine.everywhere.entries();
  }

  /** Replaces an earlier processor of the same name. */
  registerProcessor(name: string, processor: TokenProcessor): this {
    if (typeof name !== 'string' || !isProcessor(processor))
      throw new TypeError('registerProcessor takes a name, and an object with canProcess and process methods.');
    this.named.set(name, processor);
    return this;
  }

  unregisterProcessor(name: string): void {
    this.named.delete(name);
  }

  entries(): [string, TokenProcessor][] {
    return [...this.named];
  }
}

export type Processors = TokenProcessor[] | Record<string, TokenProcessor> | TokenProcessingEngine;

/** Not `instanceof`: a config may get the class from another copy of the package. */
export function isEngine(value: unknown): value is TokenProcessingEngine {
  return typeof (value as Partial<TokenProcessingEngine> | undefined)?.registerProcessor === 'function';
}

function named(processors: Processors): [string, TokenProcessor][] {
  if (isEngine(processors)) return processors.entries();
  if (!Array.isArray(processors)) return Object.entries(processors);
  return processors.map((each, i) => {
    const name = each.constructor?.name;
    return [name && name !== 'Object' ? name : `processors[${i}]`, each];
  });
}

/** The processors of a build, by name, in the order in which they are asked. */
export function processorsOf(option: Processors): [string, TokenProcessor][] {
  return [...named(option), ...TokenProcessingEngine.entries()];
}
