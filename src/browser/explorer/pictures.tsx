import type { JSX } from 'preact';
import type { CatalogToken } from '../../preview/catalog/types.js';
import { shortRatio } from './contrast.js';
import type { Scene, Shown } from './scene.js';
import { Frame } from './stage.js';

interface Subject {
  scene: Scene;
  token: CatalogToken;
  value: Shown;
  /** The token as a `var()`, so that the browser shows what an app would get. */
  it: string;
}

type Draw = (subject: Subject) => JSX.Element;

const PANGRAM = 'Sphinx of black quartz, judge my vow';
const PARAGRAPH = 'Lines of text need room to breathe, and a long line needs more of it than a short one.';

const EASINGS = new Map([
  ['linear', '0,0,1,1'],
  ['ease', '.25,.1,.25,1'],
  ['ease-in', '.42,0,1,1'],
  ['ease-out', '0,0,.58,1'],
  ['ease-in-out', '.42,0,.58,1'],
]);

/** An element that pictures.css draws, with the token in one property. */
function shape(name: string, property: string, text?: string): Draw {
  return ({ it }) => (
    <div data-is={name} style={{ [property]: it }}>
      {text}
    </div>
  );
}

const swatch: Draw = ({ scene, token, value: { contrast }, it }) => {
  const ground = scene.token(token.ground)?.variable;
  if (ground && contrast?.ground) {
    return (
      <div data-is="swatch" style={{ background: `var(${ground})`, color: it }}>
        <b>Aa</b>
        {shortRatio(contrast.ground)}
      </div>
    );
  }
  // The two ratios of an opaque colour multiply to 21. Text on any other has no one contrast.
  const isOpaque = contrast && contrast.white * contrast.black > 20.7;
  const color = contrast && contrast.white > contrast.black ? '#fff' : '#000';
  return (
    <div data-is="checks">
      <div data-is="swatch" style={{ background: it, color }}>
        {isOpaque && shortRatio(Math.max(contrast.white, contrast.black))}
      </div>
    </div>
  );
};

/** The browser samples the curve, so `steps()` and `linear()` are drawn as well as a Bézier is. */
function curveOf(easing: string): string {
  try {
    const animation = new Animation(new KeyframeEffect(null, null, { duration: 60, easing, fill: 'both' }));
    return Array.from({ length: 61 }, (_, time) => {
      animation.currentTime = time;
      return `${(time / 60) * 100},${100 - (animation.effect?.getComputedTiming().progress ?? 0) * 100}`;
    }).join(' ');
  } catch {
    return '';
  }
}

const easing: Draw = ({ value: { css = '' }, it }) => {
  const points = EASINGS.get(css) ?? /^cubic-bezier\((.*)\)$/.exec(css)?.[1];
  const [x1 = 0, y1 = 0, x2 = 1, y2 = 1] = points?.split(',').map((each) => Number(each) || 0) ?? [];
  return (
    <div data-is="easing">
      <svg viewBox="-8 -30 116 150" aria-hidden="true">
        <rect width="100" height="100" />
        <path d={`M0 100L${x1 * 100} ${100 - y1 * 100}M100 0L${x2 * 100} ${100 - y2 * 100}`} />
        <polyline points={curveOf(css)} />
      </svg>
      <div data-is="track" style={{ '--Easing': it }} />
    </div>
  );
};

/** The track grows with the time, and ever more slowly, so that any duration fits. */
const duration: Draw = ({ value: { css = '' }, it }) => {
  const time = Math.abs(Number.parseFloat(css) || 0) * (css.endsWith('ms') ? 1 : 1000);
  return <div data-is="timer" style={{ '--Time': it, width: `${10 + (80 * time) / (time + 400)}%` }} />;
};

const shadow: Draw = (subject) => {
  const isOfText = /^--text-shadow-/.test(subject.token.key ?? '');
  return isOfText ? shape('letters', 'text-shadow', 'Ag')(subject) : shape('sheet', 'box-shadow')(subject);
};

/** A font that is not installed would otherwise be shown in the browser's serif. */
const family: Draw = (subject) => shape('text', 'font-family', PANGRAM)({ ...subject, it: `${subject.it}, system-ui` });

const typography: Draw = ({ token, value, it }) => {
  const style = (value.parts ?? []).map(([property]) => [
    property,
    `var(${token.variable}--${property})${property === 'font-family' ? ', system-ui' : ''}`,
  ]);
  return (
    <div data-is="text" style={style.length > 0 ? Object.fromEntries(style) : { font: it }}>
      {PANGRAM}
    </div>
  );
};

/** Without Tailwind there is no prefix. */
function plainClass(token: CatalogToken): string | undefined {
  return token.class?.replace(/^[a-z]+:/, '');
}

const component: Draw = ({ token, value }) => {
  const words = token.id.split(/[.\-_ ]|(?=\p{Lu})/u).map((word) => word.toLowerCase());
  const label = (token.id.split('.').at(-1) ?? '').replace(/^./, (first) => first.toUpperCase());
  const props = { class: plainClass(token), tabIndex: -1 };
  if (/::placeholder/.test(value.css ?? '') || /^(?:input|textfield)$/.test(words.at(-1) ?? ''))
    return <input {...props} placeholder={label} />;
  if (!words.includes('button') && !words.includes('btn')) return <div class={props.class}>{label}</div>;
  return (
    <button type="button" {...props}>
      {label}
    </button>
  );
};

const utility: Draw = ({ token, value }) => {
  const arranges = value.parts?.some(([property, css]) => property === 'display' && /flex|grid/.test(css));
  return (
    <div data-is="utility" class={plainClass(token)}>
      {arranges ? [1, 2, 3].map((key) => <i key={key} />) : PANGRAM}
    </div>
  );
};

const plain: Draw = ({ value }) => <div data-is="plain">{value.css}</div>;

const PICTURES = new Map<string, Draw>([
  ['color', swatch],
  ['gradient', shape('swatch', 'background')],
  ['typography', typography],
  ['fontFamily', family],
  ['fontSize', shape('text', 'font-size', PANGRAM)],
  ['fontWeight', shape('letters', 'font-weight', 'Ag')],
  ['lineHeight', shape('paragraph', 'line-height', PARAGRAPH)],
  ['letterSpacing', shape('word', 'letter-spacing', 'Tracking')],
  ['spacing', shape('bar', '--Size')],
  ['dimension', shape('bar', '--Size')],
  ['breakpoint', shape('screen', '--Size')],
  ['container', shape('screen', '--Size')],
  ['radius', shape('corner', 'border-radius')],
  ['borderWidth', shape('outline', 'border-width')],
  ['strokeStyle', shape('outline', 'border-style')],
  ['border', shape('outline', 'border')],
  ['shadow', shadow],
  ['opacity', shape('disc', 'opacity')],
  ['blur', shape('blurred', '--Size')],
  ['perspective', shape('tilted', '--Size')],
  ['aspect', shape('ratio', 'aspect-ratio')],
  ['zIndex', ({ value }) => <div data-is="layers">{value.css}</div>],
  ['duration', duration],
  ['cubicBezier', easing],
  ['transition', shape('mover', 'transition')],
  ['keyframes', shape('player', 'animation-name')],
  ['animation', shape('player', 'animation')],
  ['component', component],
  ['utility', utility],
  ['boolean', ({ value }) => <div data-is="switch" data-on={value.css === 'true' || value.css === '1'} />],
]);

/** Pointing at a picture plays an animation that has ended. */
function replay({ currentTarget }: { currentTarget: HTMLElement }): void {
  const player = currentTarget.querySelector<HTMLElement>('[data-is="player"]');
  if (!player || player.getAnimations().some(({ playState }) => playState === 'running')) return;
  player.hidden = true;
  player.getAnimations();
  player.hidden = false;
}

export function Picture({ scene, token }: Pick<Subject, 'scene' | 'token'>): JSX.Element {
  const value = scene.shown(token);
  const draw = value.css === undefined ? plain : (PICTURES.get(token.type) ?? plain);
  return (
    <Frame scene={scene}>
      <div id="canvas" data-type={token.type} onPointerEnter={replay}>
        {draw({ scene, token, value, it: `var(${token.variable})` })}
      </div>
    </Frame>
  );
}
