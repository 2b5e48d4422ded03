import type { CompiledBrand } from '../../compile/compilation.js';
import { formatLocation } from '../../diagnostics/format.js';
import { classOf, variableOf } from '../../inspect/names.js';
import { aliasChain, resolvedCss, statesOf } from '../../inspect/values.js';
import type { State } from '../../model/switches.js';
import { locationOf, type Token } from '../../model/token.js';
import { swatchOf } from '../swatches.js';
import { CHOSEN, DIM, type Line, pad, span, wrap } from '../text.js';

const LABEL_WIDTH = 12;

type Fact = [label: string, text: string | undefined, swatch?: string];

export function valueText(brand: CompiledBrand, token: Token, state: State): string {
  return resolvedCss(brand, token, state) ?? (token.faults.length > 0 ? '(has a fault)' : '(no value)');
}

function mainFacts(brand: CompiledBrand, token: Token, state: State): Fact[] {
  const [own, ...targets] = aliasChain(token, state);
  return [
    ['variable', variableOf(token)],
    ['class', classOf(brand, token)],
    ['alias of', targets.map((step) => step.token.id).join(' → ')],
    ['defined in', own && formatLocation(locationOf(own.variant))],
  ];
}

/** At most four lines, for below the list. */
export function briefFacts(brand: CompiledBrand, token: Token, state: State): Line[] {
  return mainFacts(brand, token, state).flatMap(([label, text]) =>
    text ? [[span(pad(label, LABEL_WIDTH), DIM), span(text)]] : [],
  );
}

export function allFacts(brand: CompiledBrand, token: Token, state: State, width: number, color: boolean): Line[] {
  const draw = ([label, text, swatch]: Fact, labelWidth: number): Line[] =>
    (text ? wrap(text, width - labelWidth - 3) : []).map((line, i) => [
      span(`${pad(i === 0 ? label : '', labelWidth - 1)} `, DIM),
      span(color && swatch && i === 0 ? '██ ' : '', { color: swatch }),
      ...line,
    ]);
  const { type, tier, description, deprecated } = token;
  const facts: Fact[] = [
    ['type', `${type}, in the ${tier} tier${token.private ? ', private' : ''}`],
    ['about', description],
    ['deprecated', deprecated === true ? 'yes' : deprecated || undefined],
    ...mainFacts(brand, token, state),
  ];
  const values = statesOf(brand).map(
    (each): Fact => [each.name, valueText(brand, token, each.state), swatchOf(brand, token, each.state)],
  );
  const stateWidth = Math.min(Math.floor(width / 2), Math.max(LABEL_WIDTH, ...values.map(([name]) => name.length + 2)));
  return [
    ...wrap(token.id, width, CHOSEN),
    [],
    ...facts.flatMap((fact) => draw(fact, LABEL_WIDTH)),
    [],
    ...values.flatMap((fact) => draw(fact, stateWidth)),
  ];
}
