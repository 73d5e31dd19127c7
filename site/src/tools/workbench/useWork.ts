// A workbench's work, from the store or from a link. What came by a link never replaces saved work
// unless the reader says so: until then, changes to it are kept in the page's address.
import { useEffect, useRef, useState } from 'preact/hooks';
import { toJson } from '../../../../src/interpreter/values.ts';
import { parsed, Unreadable, written, type Format } from '../keeping/format.ts';
import { hashOf, linkIn } from '../keeping/keys.ts';
import { packed, unpacked } from '../keeping/payload.ts';
import { load, NOT_SAVED, save, watch, type Saved } from '../keeping/store.ts';
import { SHARED_WORK, type SharedWork, type Work } from './work.ts';

interface State {
  readonly work: Work;
  /** Whether the work came by a link, and is not what the store holds. */
  readonly visiting?: boolean;
  readonly saved: Saved<Work>;
  readonly problem?: string;
}

export interface Kept extends State {
  readonly change: (work: Work) => void;
  /** Saves a grade beside its text, unless another tab has changed that meanwhile. */
  readonly note: (code: string, checked: Work['checked']) => void;
  /** Ends a visit, with the link's work or with the reader's own. */
  readonly keep: () => void;
  readonly leave: () => void;
}

export async function linkTo(id: string, shared: SharedWork): Promise<string> {
  const payload = await packed(written(SHARED_WORK, shared));
  return new URL(hashOf({ id, payload }), location.href).href;
}

function same(one: Work, other: Work): boolean {
  return toJson(one) === toJson(other);
}

/** Where a workbench's work is kept. */
export interface Keeping {
  /** What links call it. */
  readonly id: string;
  /** What the store calls it. */
  readonly name: string;
  readonly format: Format<Work>;
  /** What is worth saving of the work, if anything is. */
  readonly essence: (work: Work) => Work | undefined;
}

export function useWork(keeping: Keeping, onLink: (step: number) => void): Kept {
  const { id, name, format, essence } = keeping;
  const own = (): State => {
    const saved = load(name, format);
    return { work: saved.content ?? {}, saved };
  };
  const [state, setState] = useState(own);
  const latest = useRef(state);
  latest.current = state;
  const rewriting = useRef<ReturnType<typeof setTimeout>>();

  async function follow(): Promise<void> {
    const link = linkIn(location.hash);
    if (link?.id !== id) return;
    try {
      const { step, ...work } = parsed(SHARED_WORK, await unpacked(link.payload));
      const mine = own();
      setState(same(work, mine.work) ? mine : { ...mine, work, visiting: true });
      onLink(step);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      setState({
        ...own(),
        problem: `The link could not be read: ${error.message}. Nothing of yours has changed.`,
      });
    }
  }

  useEffect(() => {
    void follow();
    addEventListener('hashchange', follow);
    const unwatch = watch(name, () =>
      setState((before) => (before.visiting ? { ...before, saved: own().saved } : own())),
    );
    return () => {
      removeEventListener('hashchange', follow);
      unwatch();
    };
  }, []);

  function dropLink(): void {
    clearTimeout(rewriting.current);
    if (linkIn(location.hash)?.id !== id) return;
    history.replaceState(history.state, '', location.pathname + location.search);
  }

  function store(work: Work): void {
    const content = essence(work);
    const stored = save(name, format, content);
    if (stored) dropLink();
    setState({ work, saved: { content }, problem: stored ? undefined : NOT_SAVED });
  }

  function change(work: Work): void {
    const { visiting, saved } = latest.current;
    if (!visiting || !saved.content) return store(work);
    setState({ work, saved, visiting });
    // Browsers limit how often the address may change.
    clearTimeout(rewriting.current);
    rewriting.current = setTimeout(async () => {
      const address = await linkTo(id, { ...work, step: 0 });
      if (latest.current.visiting) history.replaceState(history.state, '', address);
    }, 300);
  }

  return {
    ...state,
    change,
    note(code, checked) {
      const { content } = own().saved;
      if (content?.code === code) store({ ...content, checked });
    },
    keep: () => store(state.work),
    leave() {
      dropLink();
      setState(own());
    },
  };
}
