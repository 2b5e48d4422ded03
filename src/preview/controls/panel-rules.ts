import { obtain, toArray } from '../../collections.js';
import type { PanelBounds } from '../../config/panel.js';
import type { Settings } from '../../config/settings.js';
import { resolvedCss } from '../../inspect/values.js';
import type { Token } from '../../model/token.js';
import { type Glob, tokenGlob } from '../../read/globs.js';
import { boundsFault, describeBounds } from '../../values/bounds.js';
import { impliedUnit, parseQuantity } from '../../values/quantity.js';
import { aliasOf } from '../../values/references.js';
import { isNumericType } from '../../values/token-type.js';
import { named } from '../../write-back/owner.js';
import type { Edit } from '../../write-back/plan.js';
import type { Control } from './types.js';

type Ruling = Pick<Control, 'group' | 'order' | 'hidden' | 'locked' | 'bounds'>;

const rulersBySettings = new WeakMap<Settings, (token: Token) => Ruling>();

function rulerFor({ panel }: Settings): (token: Token) => Ruling {
  const { groups = {}, order = [], hide = [], lock = [], bounds = {} } = panel || {};
  const grouped = Object.entries(groups).flatMap(([title, globs]) =>
    toArray(globs).map((pattern): [Glob, string] => [tokenGlob(pattern), title]),
  );
  const ordered = [...order.map(tokenGlob), ...grouped.map(([glob]) => glob)];
  const bounded = Object.entries(bounds).map(([pattern, each]): [Glob, PanelBounds] => [tokenGlob(pattern), each]);
  const [hidden, locked] = [hide.map(tokenGlob), lock.map(tokenGlob)];
  return ({ id, type }) => {
    const place = ordered.findIndex((glob) => glob.matches(id));
    const isNumeric = isNumericType(type) || type === 'fontWeight';
    return {
      group: grouped.find(([glob]) => glob.matches(id))?.[1],
      order: place < 0 ? undefined : place,
      hidden: hidden.some((glob) => glob.matches(id)) || undefined,
      locked: locked.some((glob) => glob.matches(id)) || undefined,
      bounds: isNumeric ? bounded.findLast(([glob]) => glob.matches(id))?.[1] : undefined,
    };
  };
}

/** What config `panel` says of a token. */
export function rulingOn(token: Token, settings: Settings): Ruling {
  return obtain(rulersBySettings, settings, () => rulerFor(settings))(token);
}

/** What an edit comes to: the value of the token that it names, or itself with the unit that a build would give it. */
function amountAskedFor({ css, owner: { brand, token, state } }: Edit): string {
  const [path, variable] = [aliasOf(css), /^var\(\s*(--[^\s,()]+)\s*\)$/.exec(css)?.[1]];
  const found = path === undefined ? variable && named(brand, variable) : token.find(path);
  if (found) return resolvedCss(brand, found.token, state) ?? css;
  const quantity = parseQuantity(css);
  return quantity ? quantity.value + (quantity.unit || impliedUnit(token.type, quantity.value)) : css;
}

/** Why config `panel` does not allow an edit, if it does not. */
export function panelObjection(edit: Edit, settings: Settings): string | undefined {
  const { token } = edit.owner;
  const { locked, bounds } = rulingOn(token, settings);
  if (locked) return `${token.id} is locked. To edit it, take it out of "panel.lock" in the config.`;
  if (!bounds || !boundsFault(amountAskedFor(edit), bounds, settings.baseFontSize)) return undefined;
  return `${token.id} must be ${describeBounds(bounds)}, which ${edit.css} is not. Its bounds are in "panel.bounds" in the config.`;
}
