/** A path that loses its start, and not its end, when there is too little room. */
export const PathLabel = ({ path }: { path: string }) => (
  <span class="wb-path" title={path}>
    <bdi dir="ltr">{path}</bdi>
  </span>
);
