/** Facts about tailwind-merge 3 and the utilities that read each namespace. The tests hold them against both. */

/** A class group of tailwind-merge, and how its classes start. */
export type ClassGroup = readonly [id: string, utility: string];

/** The namespaces that tailwind-merge has a theme scale for. Its `color` takes any name. */
export const SCALES: ReadonlySet<string> = new Set(
  `animate aspect blur breakpoint container drop-shadow ease font font-weight inset-shadow leading perspective radius
  shadow spacing text text-shadow tracking`.split(/\s+/),
);

const SIDES = ['x', 'y', 's', 'e', 'bs', 'be', 't', 'r', 'b', 'l'];

/** `a b:c` is the group `a` of the classes `a-*`, and the group `b` of `c-*`. */
function groups(list: string): ClassGroup[] {
  return list.split(' ').map((each) => {
    const [id = '', utility = id] = each.split(':');
    return [id, utility];
  });
}

function sided(id: string, utility: string, joint: string): ClassGroup[] {
  return [[id, utility], ...SIDES.map((side): ClassGroup => [id + joint + side, utility + joint + side])];
}

const FILTERS = ['brightness', 'contrast', 'grayscale', 'hue-rotate', 'invert', 'saturate', 'sepia', 'opacity'];
const SELF_NAMED = 'backdrop-blur columns content cursor line-clamp order outline-offset perspective-origin size';

/** The groups that read each of the other namespaces. */
export const GROUPS: ReadonlyMap<string, readonly ClassGroup[]> = new Map([
  ...SELF_NAMED.split(' ').map((name) => [name, groups(name)] as const),
  ...FILTERS.map((name) => [name, groups(`${name} backdrop-${name}`)] as const),
  ...FILTERS.map((name) => [`backdrop-${name}`, groups(`backdrop-${name}`)] as const),
  ['border-width', [...sided('border-w', 'border', '-'), ...groups('divide-x divide-y')]],
  ['padding', sided('p', 'p', '')],
  ['margin', sided('m', 'm', '')],
  ['scroll-padding', sided('scroll-p', 'scroll-p', '')],
  ['scroll-margin', sided('scroll-m', 'scroll-m', '')],
  ...Object.entries({
    'background-image': 'bg-image:bg',
    'border-spacing': 'border-spacing border-spacing-x border-spacing-y',
    'divide-width': 'divide-x divide-y',
    'flex-basis': 'basis',
    gap: 'gap gap-x gap-y',
    'gradient-color-stop-positions': 'gradient-from-pos:from gradient-via-pos:via gradient-to-pos:to',
    'grid-auto-columns': 'auto-cols',
    'grid-auto-rows': 'auto-rows',
    'grid-column': 'col-start-end:col',
    'grid-column-end': 'col-end',
    'grid-column-start': 'col-start',
    'grid-row': 'row-start-end:row',
    'grid-row-end': 'row-end',
    'grid-row-start': 'row-start',
    'grid-template-columns': 'grid-cols',
    'grid-template-rows': 'grid-rows',
    height: 'h min-h max-h',
    inset: 'inset inset-x inset-y top right bottom left start:inset-s end:inset-e inset-bs inset-be',
    'list-style-image': 'list-image',
    'list-style-type': 'list-style-type:list',
    'max-height': 'max-h',
    'max-width': 'max-w',
    'min-height': 'min-h',
    'min-width': 'min-w',
    'object-position': 'object-position:object',
    'outline-width': 'outline-w:outline',
    'ring-offset-width': 'ring-offset-w:ring-offset',
    'ring-width': 'ring-w:ring',
    rotate: 'rotate rotate-x rotate-y rotate-z',
    scale: 'scale scale-x scale-y scale-z',
    skew: 'skew skew-x skew-y',
    space: 'space-x space-y',
    'stroke-width': 'stroke-w:stroke',
    'text-decoration-thickness': 'text-decoration-thickness:decoration',
    'text-indent': 'indent',
    'text-underline-offset': 'underline-offset',
    'transform-origin': 'transform-origin:origin',
    'transition-delay': 'delay',
    'transition-duration': 'duration',
    'transition-property': 'transition',
    translate: 'translate translate-x translate-y translate-z',
    width: 'w',
    'z-index': 'z',
  }).map(([namespace, list]) => [namespace, groups(list)] as const),
]);

/** Colour groups, the names that tailwind-merge takes for something else there, and a namespace that colours beat. */
export const COLOR_GROUPS: readonly [groups: readonly ClassGroup[], misread: RegExp, beats?: string][] = [
  [groups('text-color:text'), /^(?:[\d.]*(?:xs|sm|md|lg|xl)|base|shadow-.*)$/, 'text'],
  [sided('border-color', 'border', '-'), /^[\d.]+$/, 'border-width'],
  [groups('bg-color:bg'), /^(?:linear|conic)-\d+$/, 'background-image'],
  [groups('ring-color:ring outline-color:outline stroke text-decoration-color:decoration'), /^[\d.]+$/],
];

/** The groups that a class for all sides overrides, for the namespaces in which `s` and `l` can be sizes. */
export const WHOLE_GROUPS: ReadonlyMap<string, readonly [whole: string, ...sides: string[]]> = new Map([
  ['radius', ['rounded', ...'s e t r b l ss se ee es tl tr br bl'.split(' ').map((side) => `rounded-${side}`)]],
  ['border-width', ['border-w', ...SIDES.map((side) => `border-w-${side}`)]],
]);

/** How the classes start that tailwind-merge files as a colour or a family, whatever follows. */
export const TAKES_ANY_NAME =
  /^(?:accent|bg|border|caret|decoration|divide|drop-shadow|fill|font|from|inset-ring|inset-shadow|outline|placeholder|ring|scrollbar-(?:thumb|track)|shadow|stroke|text|to|via)-/;
