import { formatHex } from 'culori';

/** The variables that the rules with a matching selector declare, later ones winning. */
export function variablesIn(css, appliesTo) {
  const variables = new Map();
  for (const [, selector, body] of css.replace(/\/\*.*?\*\//gs, '').matchAll(/(?<=^|[;{}])([^;{}]+)\{([^{}]*)\}/g)) {
    if (!selector.split(',').some((each) => appliesTo.includes(each.trim()))) continue;
    for (const [, name, value] of body.matchAll(/(--[\w-]+):\s*([^;]+);/g)) variables.set(name, value);
  }
  return variables;
}

function follow(values, key, pattern) {
  const value = values.get(key);
  const next = pattern.exec(value ?? '')?.[1];
  return next ? follow(values, next, pattern) : value;
}

/** Throws unless every token of a brand has the value that the generator gave it. */
export function verify(project, brand, theme, variables) {
  const layers = [...project.shared, ...brand.overrides, ...(theme === 'dark' ? project.dark : [])];
  const wanted = new Map(layers.map(({ id, value }) => [id, value]));
  // The tools put their dashes in different places.
  const plain = (name) => name.replace(/[-.]/g, '');
  const found = new Map(
    [...variables].map(([name, value]) => [plain(name), value.startsWith('var(') ? plain(value) : value]),
  );
  for (const { id, type } of project.shared) {
    const [want, got] = [follow(wanted, id, /^\{(.*)\}$/), follow(found, plain(id), /^var\((.*)\)$/)];
    if ((type === 'color' ? formatHex(got) : got) !== want)
      throw new Error(`${id} in ${brand.name}, ${theme}, is ${got}, not ${want}`);
  }
}
