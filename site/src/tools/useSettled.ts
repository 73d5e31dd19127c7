import { useEffect, useState } from 'preact/hooks';

const PAUSE = 400;

/** A text as it was when the reader last paused in typing it. */
export function useSettled<Text>(text: Text): Text {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), PAUSE);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
