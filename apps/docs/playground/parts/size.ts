import { onMounted, onUnmounted, type Ref, shallowRef } from 'vue';

/** The size of an element in whole pixels. It is 0 by 0 while the element is hidden. */
export function useSize(element: Readonly<Ref<Element | null>>) {
  const size = shallowRef({ width: 0, height: 0 });
  let observer: ResizeObserver | undefined;
  onMounted(() => {
    observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = { width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) };
    });
    if (element.value) observer.observe(element.value);
  });
  onUnmounted(() => observer?.disconnect());
  return size;
}
