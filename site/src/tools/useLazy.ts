import { useEffect, useState } from 'preact/hooks';

export const NOT_LOADED =
  'This part of the page could not be loaded. Check your connection, then reload the page.';

export interface Lazy<Module> {
  readonly module?: Module;
  readonly problem?: string;
}

/** Loads code once it is wanted, so that a reader who only reads never pays for it. */
export function useLazy<Module>(wanted: boolean, load: () => Promise<Module>): Lazy<Module> {
  const [lazy, setLazy] = useState<Lazy<Module>>({});
  useEffect(() => {
    if (!wanted || lazy.module) return;
    load().then(
      (module) => setLazy({ module }),
      () => setLazy({ problem: NOT_LOADED }),
    );
  }, [wanted]);
  return lazy;
}
