import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

/** An element's width, in units that grow with the page's type so that a drawing grows with it. */
export function useWidth<Element extends HTMLElement>(magnify = 1): [RefObject<Element | null>, number, number] {
  const element = useRef<Element>(null);
  const [size, setSize] = useState({ pixels: 1200, unit: 1 });
  useLayoutEffect(() => {
    const measure = (): void => {
      const unit = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 14;
      setSize({ pixels: element.current?.clientWidth || 1200, unit });
    };
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return [element, size.pixels / (size.unit * magnify), size.unit * magnify];
}
