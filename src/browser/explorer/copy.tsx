import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** A labelled line of code, which a click copies. */
export function Copy({ label, text }: { label: string; text: string }): JSX.Element {
  const [outcome, setOutcome] = useState<string>();
  const code = useRef<HTMLElement>(null);
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), 1500);
    return () => clearTimeout(timer);
  }, [outcome]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code.current as HTMLElement);
      setOutcome(document.execCommand('copy') ? 'Copied' : 'Selected');
    }
  };
  return (
    <button type="button" class="copy" aria-label={`Copy ${label.toLowerCase()}: ${text}`} onClick={copy}>
      <span>{label}</span>
      <code ref={code}>{text}</code>
      <small aria-live="polite" data-done={outcome !== undefined}>
        {outcome ?? 'Copy'}
      </small>
    </button>
  );
}
