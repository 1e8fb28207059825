import { useState } from 'react';

function load<Value>(key: string, initial: Value): Value {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '') as Value;
  } catch {
    return initial;
  }
}

/** State that outlives a reload, a change of screen and a locked desk, so that nothing typed is lost. */
export function useStored<Value>(key: string, initial: Value): [Value, (next: Value) => void, () => void] {
  const [held, setHeld] = useState(() => ({ key, value: load(key, initial) }));
  const set = (value: Value): void => {
    setHeld({ key, value });
    try {
      localStorage.setItem(key, JSON.stringify(value));
    } catch {
      // With the disk full the value still lives in memory.
    }
  };
  const forget = (): void => {
    setHeld({ key, value: initial });
    localStorage.removeItem(key);
  };
  return [held.key === key ? held.value : load(key, initial), set, forget];
}
