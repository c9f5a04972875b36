import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { notifyError } from '../state/notices.ts';
import { camera, draw, isSelected } from './drawing.ts';
import { edgeId } from './elements.ts';
import { onGraphKey } from './keyboard.ts';
import { busy, current, hovered, type Scene, scene, stage } from './state.ts';
import { spoken } from './wording.ts';

const margin = 8;

const optionId = (id: string) => `gx-node-${id}`;

/** The canvas says nothing to a screen reader, so each node has an unseen element over it. */
const Options = ({ shown }: { shown: Scene }) => (
  <>
    {shown.picture.nodes.map((node, index) => {
      const { x, y, width, height } = shown.layout.nodes[index];
      return (
        // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus, and names its active option
        <div
          key={node.id}
          id={optionId(node.id)}
          role="option"
          aria-label={spoken(node)}
          aria-selected={isSelected(shown, node.place)}
          data-kind={node.kind}
          data-node={node.path ?? node.id}
          style={{ left: `${x - width / 2}px`, top: `${y - height / 2}px`, width: `${width}px`, height: `${height}px` }}
        />
      );
    })}
  </>
);

/** Apart from the options, so that panning does not render them again. */
function Lens({ children }: { children: ComponentChildren }) {
  const { x, y, zoom } = camera.value;
  return (
    <div class="gx-lens" role="presentation" style={{ transform: `translate(${x}px, ${y}px) scale(${zoom})` }}>
      {children}
    </div>
  );
}

function Canvas() {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const drawing = element.current && draw(element.current).catch(notifyError);
    return () => void drawing?.then((stop) => stop?.());
  }, []);
  const id = hovered.value;
  const isInert = id === undefined || scene.value?.picture.edges.some((edge) => edgeId(edge) === id && !edge.folded);
  return <div ref={element} class="gx-canvas" aria-hidden="true" data-pointing={isInert ? undefined : ''} />;
}

export function Stage() {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [contentRect.width - 2 * margin, contentRect.height - 2 * margin];
      if (width > 0 && height > 0) stage.value = { width, height };
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  const shown = scene.value;
  return (
    <div
      ref={element}
      class="gx-stage"
      role="listbox"
      aria-label="Dependence graph"
      aria-busy={busy.value || !shown}
      aria-activedescendant={current.value && optionId(current.value.id)}
      tabIndex={0}
      onKeyDown={onGraphKey}
      onPointerUp={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
      onPointerLeave={() => {
        hovered.value = undefined;
      }}
    >
      <Canvas />
      <Lens>{shown && <Options shown={shown} />}</Lens>
    </div>
  );
}
