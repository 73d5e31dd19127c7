import { useEffect, useState } from 'preact/hooks';

/** A value as it was when the reader last paused in changing it. The default pause suits typing. */
export function useSettled<Value>(value: Value, milliseconds: number = 400): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
