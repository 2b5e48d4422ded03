import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Control } from '../../preview/controls/types.js';
import { type Amount, amountIn, amountOf, boundsFault, limitIn } from '../../values/bounds.js';
import { hexOf, srgbOf, withAlpha } from './color.js';

export interface InputProps {
  label: string;
  control: Control;
  value: string;
  /** With every reference put in. */
  resolved: string;
  remSize: number;
  isInvalid: boolean;
  onValue(value: string): void;
}

interface TextProps extends Pick<InputProps, 'label' | 'value' | 'isInvalid' | 'onValue'> {
  step?: number;
}

const STEPS: Record<string, number> = { rem: 0.0625, em: 0.005, ms: 10, s: 0.01, '%': 1 };

/** What is typed stays as it is while it has the focus or is refused, whatever the token's value becomes. */
function Text({ label, value, isInvalid, onValue, step }: TextProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const hasFocus = useRef(false);
  const shared = {
    value: typed !== undefined && (hasFocus.current || isInvalid) ? typed : value,
    'aria-label': label,
    'aria-invalid': isInvalid && typed !== undefined,
    onInput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
      hasFocus.current = true;
      setTyped(currentTarget.value);
      onValue(currentTarget.value);
    },
    onBlur(): void {
      hasFocus.current = false;
      if (!isInvalid) setTyped(undefined);
    },
  };
  if (step !== undefined) return <input type="number" class="sy-number" step={step} {...shared} />;
  return <input type="text" class="sy-text" spellcheck={false} autocomplete="off" {...shared} />;
}

function ColorInput(props: InputProps): JSX.Element {
  const { label, value, resolved, onValue } = props;
  const { hex, alpha } = srgbOf(resolved) ?? { hex: '#000000', alpha: 1 };
  return (
    <>
      <span class="sy-swatch" style={{ '--sy-color': resolved }}>
        <input
          type="color"
          aria-label={`${label} colour`}
          value={hex}
          onInput={({ currentTarget }) => onValue(hexOf({ hex: currentTarget.value, alpha: alpha || 1 }))}
        />
      </span>
      <Text {...props} />
      <input
        type="range"
        class="sy-alpha"
        aria-label={`${label} opacity`}
        title={`Opacity ${Math.round(alpha * 100)}%`}
        style={{ '--sy-color': hex }}
        value={Math.round(alpha * 100)}
        onInput={({ currentTarget }) =>
          onValue(withAlpha(srgbOf(value) ? value : resolved, currentTarget.valueAsNumber / 100))
        }
      />
    </>
  );
}

function rangeOf(
  { control, remSize }: InputProps,
  { value, unit }: Amount,
): { min: number; max: number; step: number } {
  const { span = [0, 100], bounds = {}, property } = control;
  const inUnit = (limit: number | string | undefined): number | undefined =>
    limit === undefined ? undefined : limitIn(unit, limit, remSize);
  const isShare = unit === '%' && span[1] > 3;
  const isHeight = property === 'line-height' && unit !== '' && unit !== '%';
  const [from, to] = (isHeight ? [0, 96] : span).map((end) =>
    unit === 'em' ? end / remSize : (inUnit(end) ?? end),
  ) as [number, number];
  const plainStep = property === 'z-index' || to - from > 10 ? 1 : 0.01;
  return {
    min: inUnit(bounds.min) ?? Math.min(isShare ? 0 : from, value < 0 ? value * 2 : value),
    max: inUnit(bounds.max) ?? (isShare ? Math.max(100, value) : value > to ? value * 2 : to),
    step: bounds.step ?? STEPS[unit] ?? plainStep,
  };
}

function Slider(props: InputProps & { amount: Amount }): JSX.Element {
  const { label, control, amount, remSize, onValue } = props;
  const { value, unit } = amount;
  // The ends must not move while the thumb is dragged.
  const basis = useRef(amount);
  const { min, max } = rangeOf(props, basis.current);
  if (basis.current.unit !== unit || value < min || value > max) basis.current = amount;
  const range = rangeOf(props, basis.current);
  const units = [...new Set([...(control.units ?? []), unit])];
  const convert = (to: string): void => {
    const asRem = (name: string): string => (name === 'em' ? 'rem' : name);
    onValue(`${amountIn(asRem(to), { value, unit: asRem(unit) }, remSize) ?? value}${to}`);
  };
  return (
    <>
      <input
        type="range"
        aria-label={`${label} slider`}
        aria-valuetext={`${value}${unit}`}
        {...range}
        value={value}
        onInput={({ currentTarget }) => onValue(currentTarget.value + unit)}
      />
      <Text {...props} step={range.step} value={String(value)} onValue={(text) => onValue(text && text + unit)} />
      {units.length > 1 && (
        <select
          class="sy-unit"
          aria-label={`${label} unit`}
          value={unit}
          onChange={({ currentTarget }) => convert(currentTarget.value)}
        >
          {units.map((each) => (
            <option key={each} value={each}>
              {each || '×'}
            </option>
          ))}
        </select>
      )}
    </>
  );
}

function Select(props: InputProps): JSX.Element {
  const { label, control, resolved, remSize, onValue } = props;
  const options = (control.options ?? []).filter(([value]) => !boundsFault(value, control.bounds ?? {}, remSize));
  return (
    <>
      <select
        aria-label={`${label} choices`}
        value={resolved}
        onChange={({ currentTarget }) => onValue(currentTarget.value)}
      >
        {!options.some(([value]) => value === resolved) && <option value={resolved}>Custom</option>}
        {options.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
      <Text {...props} />
    </>
  );
}

export function ValueInput(props: InputProps): JSX.Element {
  const { control, value } = props;
  // A length such as `clamp(…)` is text, and must stay so while a plain one is typed over it.
  const [isText, setIsText] = useState(false);
  if (control.kind === 'color') return <ColorInput {...props} />;
  if (control.kind === 'select') return <Select {...props} />;
  const amount = control.kind === 'slider' && !isText && amountOf(value);
  if (amount) return <Slider {...props} amount={{ ...amount, unit: amount.unit || (control.units?.[0] ?? '') }} />;
  return (
    <span class="sy-line" onFocusIn={() => setIsText(true)} onFocusOut={() => setIsText(props.isInvalid)}>
      <Text {...props} />
    </span>
  );
}
