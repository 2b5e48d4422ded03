import { obtain } from '../../collections.js';
import type { ProcessorDictionary, ProcessorToken, TokenProcessor } from '../../config/extensions.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { rootValue } from '../../model/decision.js';
import { valuesOf } from '../../model/evaluate.js';
import type { Brand } from '../../model/model.js';
import { once } from '../../read/files/syntax.js';
import type { Definition, Layer } from '../../read/source.js';
import { groupIdOf } from '../../read/tree/tree.js';
import { withWholes } from '../../read/tree/wholes.js';
import { hookFailed, hookToken } from '../../transforms/user-transforms.js';
import { toCss } from '../../values/composite.js';
import { mapStrings, type Pointer } from '../../values/json.js';
import { variableName } from '../../values/names.js';
import { replaceReferences } from '../../values/references.js';
import { isBlockType } from '../../values/token-type.js';
import { type Result, readResult } from './results.js';

export interface Processed {
  layers: Layer[];
  /** By id, the variables and classes that processors have named. */
  names: Map<string, string>;
  diagnostics: Diagnostic[];
}

/** `own` takes the token's place. The others become tokens beside it. */
interface Outcome {
  own?: Result;
  others: Result[];
}

const OWN_VALUE = /(?:\.(?:_|\$root|DEFAULT))?(?:\.\$?value)?$/;

/**
 * Users' processors rewrite definitions, before the model is built. So each value is processed once however many
 * brands share it, and what they return is checked, themed and referred to like any token.
 */
export class UserProcessors {
  private readonly outcomes = new Map<Pointer, Map<string, Outcome | undefined>>();
  private readonly dictionaries = new Map<string | undefined, ProcessorDictionary>();
  private readonly given = new Map<string, string>();
  private readonly diagnostics: Diagnostic[] = [];
  private readonly ids: Map<string, string>;
  private readonly wholeLayers: Layer[];

  /** `draftOf` gives a brand, or the shared tokens, as they would be without processors. */
  constructor(
    private readonly processors: [string, TokenProcessor][],
    private readonly layers: Layer[],
    private readonly names: ReadonlyMap<string, string>,
    private readonly draftOf: (brand: string | undefined) => Brand,
  ) {
    this.ids = new Map([...names].reverse().map(([id, name]) => [name, id]));
    this.wholeLayers = layers.map((layer) => ({ ...layer, definitions: withWholes(layer.definitions, () => true) }));
  }

  async run(): Promise<Processed> {
    for (const layer of this.wholeLayers) {
      for (const definition of layer.definitions) {
        const known = obtain(this.outcomes, definition.valuePointer, () => new Map());
        if (!definition.pinned && !known.has(definition.id))
          known.set(definition.id, await this.process(definition, layer));
      }
    }
    const layers = this.layers.map((layer) => ({
      ...layer,
      definitions: withWholes(layer.definitions, (whole) => this.outcomeOf(whole) !== undefined).flatMap((each) =>
        this.rewrite(each),
      ),
    }));
    return { layers, names: this.given, diagnostics: this.diagnostics };
  }

  private outcomeOf(definition: Definition): Outcome | undefined {
    return this.outcomes.get(definition.valuePointer)?.get(definition.pinned ? groupIdOf(definition) : definition.id);
  }

  private rewrite(definition: Definition): Definition[] {
    const outcome = this.outcomeOf(definition);
    if (!outcome) return [definition];
    const plain = { ...definition, groupType: undefined, modifier: undefined };
    const own = outcome.own ? { ...plain, ...outcome.own.fields } : definition;
    if (definition.pinned) return [{ ...own, path: definition.path }];
    const others = outcome.others.map((result) => ({
      ...plain,
      id: idBeside(definition, result),
      path: [result.name],
      private: false,
      key: undefined,
      ...result.fields,
    }));
    return [own, ...others];
  }

  private async process(definition: Definition, layer: Layer): Promise<Outcome | undefined> {
    const token = this.view(definition, layer);
    const relink = (css: string): string =>
      css.replace(/var\(--([^\s(),]+)\)/g, (whole, name: string) => {
        const id = this.ids.get(name);
        return id === undefined ? whole : `{${id}}`;
      });
    for (const [name, processor] of this.processors) {
      try {
        if (!(await processor.canProcess(token))) continue;
        const returned = await processor.process(token, this.dictionary(layer.brand));
        const results = [returned ?? []].flat().map((result) => readResult(result, token.kind, relink));
        if (results.length > 0) return this.settle(definition, token, results);
      } catch (thrown) {
        this.diagnostics.push(hookFailed(`processor "${name}"`, definition, thrown));
        return undefined;
      }
    }
    return undefined;
  }

  /** A token that has a variable keeps it unless a result replaces it, since other tokens may refer to it. */
  private settle(definition: Definition, token: ProcessorToken, results: Result[]): Outcome {
    const hasVariable = token.kind !== undefined && !isBlockType(token.kind) && token.resolved !== undefined;
    const refersToToken = ({ fields }: Result): boolean => JSON.stringify(fields.value).includes(`{${definition.id}}`);
    const own = results.find((each) => !hasVariable || !(isBlockType(each.fields.type) || refersToToken(each)));
    const others = results.filter((result) => result !== own);
    const before = this.given.get(definition.id);
    if (own && before !== undefined && before !== own.name)
      throw new Error(`it gave the names "${before}" and "${own.name}", but a token has one in every theme and brand`);
    if (own) this.given.set(definition.id, own.name);
    for (const result of others) this.given.set(idBeside(definition, result), result.name);
    return { own, others };
  }

  private view(definition: Definition, { brand, when }: Layer): ProcessorToken {
    const draft = this.draftOf(brand).get(definition.id);
    const asVariable = (path: string): string => {
      const id = path.replace(OWN_VALUE, '');
      const name = this.names.get(id);
      return name !== undefined && this.ids.get(name) === id ? `var(--${name})` : `{${path}}`;
    };
    const value = mapStrings(definition.value, (text) => replaceReferences(text, asVariable));
    const name = this.names.get(definition.id) ?? variableName(definition.path);
    return {
      ...hookToken(definition, name, value, draft?.type ?? definition.type),
      brand,
      theme: when?.context,
      get resolved(): string | undefined {
        const root = draft && rootValue(valuesOf(draft, 'resolved'));
        return root && toCss(root.css);
      },
    };
  }

  private dictionary(brand: string | undefined): ProcessorDictionary {
    return obtain(this.dictionaries, brand, () => {
      const tokenMap = once(() => {
        const layers = this.wholeLayers.filter((layer) => !layer.when && (layer.brand ?? brand) === brand);
        return new Map(
          layers.flatMap((layer) =>
            layer.definitions
              .filter(({ pinned }) => !pinned)
              .map((each) => [`{${each.id}}`, this.view(each, layer)] as const),
          ),
        );
      });
      const allTokens = once(() => [...tokenMap().values()]);
      return {
        get tokenMap(): Map<string, ProcessorToken> {
          return tokenMap();
        },
        get allTokens(): ProcessorToken[] {
          return allTokens();
        },
      };
    });
  }
}

function idBeside({ id }: Definition, { name, fields }: Result): string {
  return `${id} (${isBlockType(fields.type) ? `${fields.type} ` : '--'}${name})`;
}
