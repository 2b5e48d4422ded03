import { obtain } from '../collections.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import type { Brand } from '../model/model.js';
import { about, locationOf, mainVariant, type Token } from '../model/token.js';
import { isBlockType, type TokenType } from '../values/token-type.js';
import { processComponent, processUtility } from './classes.js';
import { processKeyframes } from './keyframes.js';
import type { Processing, TokenOutput } from './output.js';
import { processVariable } from './variables.js';

const PROCESSORS: Partial<Record<TokenType, (token: Token, processing: Processing) => TokenOutput>> = {
  component: processComponent,
  utility: processUtility,
  keyframes: processKeyframes,
};

const NOTHING: TokenOutput = { variables: [] };

/** Gives each token's CSS. A token that brands share is processed once. */
export class Outputs {
  constructor(readonly processing: Processing) {}

  of(token: Token): TokenOutput {
    token.output ??= token.twin ? this.of(token.twin) : this.process(token);
    return token.output as TokenOutput;
  }

  private process(token: Token): TokenOutput {
    // Whatever names a private animation still needs its keyframes.
    if (token.pinned || (token.private && token.type !== 'keyframes')) return NOTHING;
    const output = (PROCESSORS[token.type] ?? processVariable)(token, this.processing);
    return token.private ? { ...output, variables: output.variables.slice(1) } : output;
  }

  /** What is wrong with a brand's classes and keyframes. */
  check({ tokens }: Brand): Diagnostic[] {
    const diagnostics: Diagnostic[] = [];
    const owners = new Map<string, Token>();
    for (const token of tokens) {
      if (!isBlockType(token.type)) continue;
      const output = this.of(token);
      diagnostics.push(...(output.diagnostics ?? []));
      const name = output.className ? `the class ${output.className}` : output.rules?.[0]?.selector;
      const owner = name === undefined ? token : obtain(owners, name, () => token);
      if (owner === token) continue;
      diagnostics.push(
        error('class-collision', `${owner.id} and ${token.id} both define ${name}`, {
          ...about(token),
          related: [{ label: `${owner.id} is defined here`, location: locationOf(mainVariant(owner)) }],
          hint: 'Rename or remove one of them.',
        }),
      );
    }
    return diagnostics;
  }
}
