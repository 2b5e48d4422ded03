import { type ComponentChildren, type JSX, render } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { stageWord } from '../../preview/catalog/states.js';
import type { BrandCatalog } from '../../preview/catalog/types.js';
import pictureCss from './pictures.css';
import type { Scene } from './scene.js';

function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

// The layer lets every class of a brand beat the pictures' own styles.
const PICTURES = sheetOf(`@layer pictures { ${pictureCss} }`);
const sheets = new WeakMap<BrandCatalog, Record<keyof BrandCatalog['css'], CSSStyleSheet>>();

function sheetsOf(brand: BrandCatalog): Record<keyof BrandCatalog['css'], CSSStyleSheet> {
  const known = sheets.get(brand) ?? { variables: sheetOf(brand.css.variables), rules: sheetOf(brand.css.rules) };
  sheets.set(brand, known);
  return known;
}

/** A ref for an element whose shadow root is to hold this content and these sheets. */
function useShadow(content: ComponentChildren, adopted: CSSStyleSheet[]): { current: HTMLDivElement | null } {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = host.current as HTMLElement;
    const root = element.shadowRoot ?? element.attachShadow({ mode: 'open' });
    if (adopted.some((sheet, i) => root.adoptedStyleSheets[i] !== sheet)) root.adoptedStyleSheets = adopted;
    render(content, root);
  });
  return host;
}

interface Props {
  scene: Scene;
  children: ComponentChildren;
}

/** Its children inherit a brand's variables, which are declared once for all of them, and nothing else of the brand. */
export function Stage({ scene, children }: Props): JSX.Element {
  const states = scene.contexts.map(({ state }) => stageWord(state)).filter((word) => word !== 'default');
  const host = useShadow(
    <div data-stage={states.join(' ')} style={Object.fromEntries(scene.edits)}>
      <slot />
    </div>,
    [sheetsOf(scene.brand).variables],
  );
  return <div ref={host}>{children}</div>;
}

/** What an app would put on its root, for a class with a rule such as `.dark &`. */
function attributesOf({ contexts }: Scene): Record<string, string> {
  const selectors = contexts.map(({ selectors }) => selectors[0] ?? '').join(' ');
  const attributes = [...selectors.matchAll(/\[(data-[\w-]+)(?:[~|^$*]?=["']?([^"'\]]*))?/g)];
  const classes = [...selectors.replace(/\[[^\]]*\]/g, '').matchAll(/\.([\w-]+)/g)].map(([, name]) => name);
  return { ...Object.fromEntries(attributes.map(([, name, value = '']) => [name, value])), class: classes.join(' ') };
}

/** The only place where a brand's classes and keyframes apply. Nothing in it can paint outside it. */
export function Frame({ scene, children }: Props): JSX.Element {
  const host = useShadow(
    <div id="frame" {...attributesOf(scene)}>
      {children}
    </div>,
    [PICTURES, sheetsOf(scene.brand).rules],
  );
  const page = scene.page && `var(${scene.page.variable})`;
  return (
    <div class="picture" aria-hidden="true" data-dark={scene.isDark} style={{ '--Page': page }}>
      <div ref={host} />
    </div>
  );
}
