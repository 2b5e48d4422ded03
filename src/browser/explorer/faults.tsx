import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Catalog, CatalogDiagnostic, CatalogLocation } from '../../preview/catalog/types.js';

const PAGE = 30;

function placeOf({ file, line, column }: CatalogLocation): string {
  return `${file}:${line}:${column}`;
}

function CodeFrame({ location }: { location: CatalogLocation }): JSX.Element {
  const { text = '', start = 0, length = 0 } = location.excerpt ?? {};
  return (
    <figure>
      <figcaption>{placeOf(location)}</figcaption>
      {text && (
        <pre>
          <span>{location.line}</span>
          {text.slice(0, start)}
          <mark>{text.slice(start, start + Math.max(1, length)) || ' '}</mark>
          {text.slice(start + Math.max(1, length))}
        </pre>
      )}
    </figure>
  );
}

function Fault({ fault }: { fault: CatalogDiagnostic }): JSX.Element {
  const { severity, code, message, hint, location, trace = [], related = [], brands = [], themes = [] } = fault;
  return (
    <li data-severity={severity}>
      <p>
        <code>{code}</code> <b>{message}</b> <small>{[...brands, ...themes].join(', ')}</small>
      </p>
      {location && <CodeFrame location={location} />}
      {[...trace, ...related].map((mention, i) => (
        <p key={i}>
          → {mention.label} <small>{mention.location && placeOf(mention.location)}</small>
        </p>
      ))}
      <p>{hint}</p>
    </li>
  );
}

function count(amount: number, noun: string): string | false {
  return amount > 0 && `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Errors are laid open, and warnings wait to be asked for. */
export function Faults({ catalog: { ok, diagnostics, brands } }: { catalog: Catalog }): JSX.Element | null {
  const [shown, setShown] = useState(PAGE);
  if (diagnostics.length === 0) return null;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const warnings = diagnostics.filter(({ severity }) => severity !== 'error');
  return (
    <details class="faults" data-severity={ok ? 'warning' : 'error'} open={!ok} key={ok}>
      <summary>
        <b role={ok ? undefined : 'alert'}>
          {[count(errors.length, 'error'), count(warnings.length, 'warning')].filter(Boolean).join(', ')}
        </b>
        {!ok && brands.length > 0 && ' The tokens below may be out of date until the build passes.'}
      </summary>
      <ul>
        {[...errors, ...warnings].slice(0, shown).map((fault, i) => (
          <Fault key={i} fault={fault} />
        ))}
      </ul>
      {diagnostics.length > shown && (
        <button type="button" class="button" onClick={() => setShown(shown + PAGE)}>
          Show more
        </button>
      )}
    </details>
  );
}
