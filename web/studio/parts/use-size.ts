import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** Calls the first listener that it is given, whenever the element gets a new size. */
export function useSize(element: RefObject<HTMLElement | null>, onResize: (element: HTMLElement) => void): void {
  useLayoutEffect(() => {
    const watched = element.current;
    if (!watched) return undefined;
    const observer = new ResizeObserver(() => onResize(watched));
    observer.observe(watched);
    return () => observer.disconnect();
  }, []);
}
