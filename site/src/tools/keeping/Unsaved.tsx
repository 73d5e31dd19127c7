import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Problem } from '../Problem.tsx';

/** Says that work is not saved, and what to do. While it shows, leaving the page asks first. */
export function Unsaved({ children }: { children: ComponentChildren }): JSX.Element {
  useLayoutEffect(() => {
    const ask = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, []);
  return (
    <Problem>
      Your work is not saved: this browser’s storage is full or switched off. {children}
    </Problem>
  );
}
