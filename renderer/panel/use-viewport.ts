import { type PointerEvent, useRef, useState, type WheelEvent } from 'react';

const CLOSEST = 60;
/** What one press of a key or a button does. */
export const STEP = { zoom: 1.6, pan: 0.3 };
const DRAG_THRESHOLD = 4;

export interface Viewport {
  zoom: number;
  /** The fraction of the whole that lies off to the left. */
  start: number;
  /** `about` is the fraction of the view that stays still. */
  zoomBy: (factor: number, about?: number) => void;
  panBy: (fractionOfView: number) => void;
  reset: () => void;
  handlers: {
    onWheel: (event: WheelEvent) => void;
    onPointerDown: (event: PointerEvent) => void;
    onPointerMove: (event: PointerEvent) => void;
  };
}

/** Zoom and pan along one axis, by wheel and drag. */
export function useViewport(): Viewport {
  const [{ zoom, start }, setView] = useState({ zoom: 1, start: 0 });
  const dragFrom = useRef<number | null>(null);
  const clamped = (closeness: number, left: number): { zoom: number; start: number } => ({
    zoom: closeness,
    start: Math.max(0, Math.min(left, 1 - 1 / closeness)),
  });
  const panBy = (fraction: number): void => setView((view) => clamped(view.zoom, view.start + fraction / view.zoom));
  const zoomBy = (factor: number, about = 0.5): void =>
    setView((view) => {
      const next = Math.max(1, Math.min(CLOSEST, view.zoom * factor));
      return clamped(next, view.start + about / view.zoom - about / next);
    });
  const handlers: Viewport['handlers'] = {
    onWheel({ currentTarget, clientX, deltaX, deltaY }) {
      const { left, width } = currentTarget.getBoundingClientRect();
      if (Math.abs(deltaX) > Math.abs(deltaY)) panBy(deltaX / width);
      else zoomBy(2 ** (-deltaY / 300), (clientX - left) / width);
    },
    onPointerDown({ clientX }) {
      dragFrom.current = clientX;
    },
    onPointerMove({ currentTarget, clientX, buttons, pointerId }) {
      if (!buttons) dragFrom.current = null;
      if (dragFrom.current === null) return;
      const moved = clientX - dragFrom.current;
      if (!currentTarget.hasPointerCapture(pointerId) && Math.abs(moved) < DRAG_THRESHOLD) return;
      // Capturing also keeps the end of a drag from counting as a click on what is under it.
      currentTarget.setPointerCapture(pointerId);
      dragFrom.current = clientX;
      panBy(-moved / currentTarget.getBoundingClientRect().width);
    },
  };
  return { zoom, start, zoomBy, panBy, reset: () => setView({ zoom: 1, start: 0 }), handlers };
}
