// Moving the office's numbers by pointer and by keyboard. The drawing listens for all of them.
import type { SVGAttributes } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Office } from '../../../../src/derivation/00-problem.ts';
import type { Interval } from '../office/day.ts';
import { moved, valueAt, withoutCustomer, type Handle } from '../office/edits.ts';

interface Drag {
  readonly handle: Handle;
  /** As it was when the drag began, so that pushed neighbours spring back. */
  readonly office: Office;
  readonly x: number;
  value: number;
}

export interface Handles {
  /** The handle that was last touched, and whether it is still held or has the focus. */
  readonly last: Handle;
  readonly active: boolean;
  readonly dragging: boolean;
  readonly listeners: SVGAttributes<SVGSVGElement>;
}

function handleAt(target: EventTarget | null): Handle | undefined {
  const data = (target as Element).closest<SVGElement>('[data-kind]')?.dataset;
  return data && { kind: data.kind as Handle['kind'], customer: Number(data.customer) };
}

function focus(drawing: SVGSVGElement, { kind, customer }: Handle, preventScroll = false): void {
  const selector = `[role=slider][data-kind=${kind}][data-customer="${customer}"]`;
  drawing.querySelector<SVGElement>(selector)?.focus({ preventScroll });
}

export function useHandles(
  office: Office,
  axis: { readonly current: Interval },
  weak: boolean,
  onChange: (office: Office) => void,
): Handles {
  const [last, setLast] = useState<Handle>({ kind: 'opening', customer: 0 });
  const [focused, setFocused] = useState(false);
  const [dragging, setDragging] = useState(false);
  const drag = useRef<Drag>();
  const afterDrawing = useRef<() => void>();
  useLayoutEffect(() => {
    afterDrawing.current?.();
    afterDrawing.current = undefined;
  });

  function release(): void {
    drag.current = undefined;
    setDragging(false);
  }

  const listeners: SVGAttributes<SVGSVGElement> = {
    onPointerDown(event) {
      const handle = handleAt(event.target);
      if (!handle || event.button !== 0 || !event.isPrimary) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { handle, office, x: event.clientX, value: valueAt(office, handle) };
      focus(event.currentTarget, handle, true);
      setDragging(true);
    },
    // Pressing on a bar would otherwise take the focus from its handle, and select text.
    onMouseDown: (event) => handleAt(event.target) && event.preventDefault(),
    onPointerMove(event) {
      const held = drag.current;
      if (!held || !event.isPrimary) return;
      const { from, to } = axis.current;
      const { left, width } = event.currentTarget.getBoundingClientRect();
      const x = Math.min(Math.max(event.clientX, left), left + width);
      const shift = Math.round(((x - held.x) / width) * (to - from));
      const value = valueAt(held.office, held.handle) + shift;
      if (value === held.value) return;
      held.value = value;
      onChange(moved(held.office, held.handle, value, weak));
    },
    onPointerUp: release,
    onPointerCancel() {
      // The browser took the gesture for scrolling, so the reader meant no change.
      const held = drag.current;
      if (held && held.value !== valueAt(held.office, held.handle)) onChange(held.office);
      release();
    },
    onFocusIn(event) {
      const handle = handleAt(event.target);
      if (handle) setLast(handle);
      setFocused(handle !== undefined);
    },
    onFocusOut: () => setFocused(false),
    onKeyDown(event) {
      const handle = handleAt(event.target);
      if (!handle || event.altKey || event.ctrlKey || event.metaKey) return;
      const drawing = event.currentTarget;
      const stride = Math.max(5, Math.round((axis.current.to - axis.current.from) / 20));
      const step = event.shiftKey ? stride : 1;
      const shifts = { ArrowLeft: -step, ArrowRight: step, PageDown: -stride, PageUp: stride };
      const rows = { ArrowUp: -1, ArrowDown: 1 };
      if (event.key in shifts) {
        const value = valueAt(office, handle) + shifts[event.key as keyof typeof shifts];
        onChange(moved(office, handle, value, weak));
      } else if (event.key in rows) {
        const customer = handle.customer + rows[event.key as keyof typeof rows];
        focus(drawing, { ...handle, customer });
      } else if (['Delete', 'Backspace'].includes(event.key) && handle.kind !== 'opening') {
        const smaller = withoutCustomer(office, handle.customer);
        const customer = Math.min(handle.customer, smaller.a.length - 1);
        afterDrawing.current = () => focus(drawing, { ...handle, customer });
        onChange(smaller);
      } else return;
      event.preventDefault();
    },
  };
  return { last, active: focused || dragging, dragging, listeners };
}
