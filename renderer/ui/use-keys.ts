import { useEffectEvent, useLayoutEffect } from 'react';

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof HTMLElement && target.matches('input, select, textarea');

/**
 * Page-wide shortcuts. Letters and digits work outside fields; function keys and Escape work everywhere.
 * The handler returns whether it took the key.
 */
export function useKeys(handle: (key: string) => boolean): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key = '' } = event;
    const held = event.ctrlKey || event.metaKey || event.altKey || event.repeat;
    if (held || document.querySelector('dialog[open]') || (isTyping(event.target) && !/^(F\d+|Escape)$/.test(key)))
      return;
    if (handle(key.length === 1 ? key.toLowerCase() : key)) event.preventDefault();
  });
  // Before paint: a key pressed the instant that something is seen must reach it.
  useLayoutEffect(() => {
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, []);
}
