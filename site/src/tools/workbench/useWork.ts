// A workbench's work, from the store or from a link. What came by a link never replaces saved work
// unless the reader says so: until then, changes to it are kept in the page's address and
// among the earlier versions.
import { useEffect, useRef, useState } from 'preact/hooks';
import { toJson } from '../../../../src/interpreter/values.ts';
import { parsed, Unreadable, written, type Format } from '../keeping/format.ts';
import { remember, retryHistory, type Cause } from '../keeping/history.ts';
import { hashOf, linkIn } from '../keeping/keys.ts';
import { packed, unpacked } from '../keeping/payload.ts';
import { canSave, load, loadSaved, save, watch, type Saved } from '../keeping/store.ts';
import { SHARED_WORK, type SharedWork, type Work } from './work.ts';

interface State {
  readonly work: Work;
  /** Whether the work came by a link, and is not what the store holds. */
  readonly visiting?: boolean;
  readonly saved: Saved<Work>;
  readonly problem?: string;
  /** Whether the browser refuses to save. */
  readonly isRefused?: boolean;
}

export interface Kept extends State {
  /** Counts the switches between a link's work and the reader's own. */
  readonly visits: number;
  readonly change: (work: Work) => void;
  /** A change that leaves the work as it was among the earlier versions. */
  readonly replace: (work: Work, cause: Cause) => void;
  /** Makes an earlier version the reader's own work again. */
  readonly restore: (work: Work) => void;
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
  const [state, render] = useState<State>(() => ({ ...own(), isRefused: !canSave() }));
  // Two changes may come before the next rendering.
  const latest = useRef(state);
  function setState(next: State): void {
    latest.current = { isRefused: latest.current.isRefused, ...next };
    render(latest.current);
  }
  const visits = useRef(0);
  const rewriting = useRef<ReturnType<typeof setTimeout>>();

  async function follow(): Promise<void> {
    const link = linkIn(location.hash);
    if (link?.id !== id) return;
    try {
      const { step, ...work } = parsed(SHARED_WORK, await unpacked(link.payload));
      const mine = own();
      visits.current += 1;
      setState(same(work, mine.work) ? mine : { ...mine, work, visiting: true });
      onLink(step);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      visits.current += 1;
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
      setState(latest.current.visiting ? { ...latest.current, saved: own().saved } : own()),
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

  function keepVersion(work: Work | undefined, cause: Cause, outdated?: Work): void {
    const content = work && essence(work);
    if (content) remember(name, format, content, cause, outdated && essence(outdated));
  }

  function store(work: Work): void {
    // Another tab may have saved a text that this one has not shown.
    const { content: there } = loadSaved(name, format);
    if (there?.code !== latest.current.saved.content?.code) keepVersion(there, 'overwrite');
    const content = essence(work);
    const isSaved = save(name, format, content);
    if (isSaved) retryHistory(name);
    dropLink();
    setState({ work, saved: { content }, isRefused: !isSaved });
  }

  function takeOver(work: Work, cause: Cause): void {
    keepVersion(latest.current.saved.content, cause);
    store(work);
  }

  function change(work: Work): void {
    const { visiting, saved } = latest.current;
    if (!visiting || !saved.content) return store(work);
    keepVersion(work, 'visit', latest.current.work);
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
    visits: visits.current,
    change,
    replace(work, cause) {
      keepVersion(latest.current.work, cause);
      change(work);
    },
    restore: (work) => takeOver(work, 'restore'),
    keep: () => takeOver(latest.current.work, 'link'),
    leave() {
      visits.current += 1;
      dropLink();
      setState(own());
    },
  };
}
