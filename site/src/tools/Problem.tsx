import type { ComponentChildren, JSX } from 'preact';

/** Says that something went wrong, if anything did. */
export function Problem({ children }: { children: ComponentChildren }): JSX.Element | null {
  return children ? (
    <div class="notice bad" role="alert">
      {children}
    </div>
  ) : null;
}
