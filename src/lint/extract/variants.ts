import { keyName, membersOf, resolve, type Scoped } from './syntax-tree.js';

const RECIPE_KEYS = ['base', 'slots', 'variants', 'compoundVariants', 'compoundSlots', 'defaultVariants', 'extend'];

function members(objects: readonly Scoped[], name?: string): Scoped[] {
  return objects.flatMap((object) => resolve(object)).flatMap((object) => membersOf(object, name));
}

/** In a recipe, an object in place of classes has a slot for each key. */
function bySlot(value: Scoped): Scoped[] {
  return resolve(value).flatMap((each) => (each[0].type === 'ObjectExpression' ? membersOf(each) : [each]));
}

/**
 * Whether an argument is the config of `cva` or `tv`. Apps wrap these under names of their own, so for any other
 * function it is one too if a recipe's key has a value that is plainly no condition.
 */
export function isRecipe(argument: Scoped, isForRecipes: boolean): boolean {
  return resolve(argument).some(
    ([node]) =>
      node.type === 'ObjectExpression' &&
      node.properties.some((member) => {
        if (member.type !== 'ObjectProperty') return false;
        const name = keyName(member.key, member.computed) ?? '';
        if (isForRecipes) return RECIPE_KEYS.includes(name);
        return (
          RECIPE_KEYS.includes(name) &&
          /^(?:Object|Array)Expression$|^(?:String|Template)Literal$/.test(member.value.type)
        );
      }),
  );
}

/** The class values of a recipe. The names of variants and slots, and the conditions of compounds, are none. */
export function classValuesOf(recipe: Scoped): Scoped[] {
  const compounds = members([...members([recipe], 'compoundVariants'), ...members([recipe], 'compoundSlots')]);
  return [
    ...members([recipe], 'base'),
    ...members(members([recipe], 'slots')),
    ...[
      ...members(members(members([recipe], 'variants'))),
      ...members(compounds, 'class'),
      ...members(compounds, 'className'),
    ].flatMap(bySlot),
  ];
}
