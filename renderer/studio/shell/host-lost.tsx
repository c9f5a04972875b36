import { baseName } from '../../../common/file-path.ts';
import { Banner } from '../controls/banner.tsx';
import { Button } from '../controls/button.tsx';
import { unsavedBuffers } from '../state/tabs.ts';

function download(name: string, text: string): void {
  const href = `data:application/octet-stream,${encodeURIComponent(text)}`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

/** What is typed from now on reaches no recovery file, so the page offers it as a download. */
export function HostLost() {
  const downloads = unsavedBuffers.value.map(({ path, text }) => (
    <Button key={path} run={() => download(baseName(path), text.value)}>
      Download {baseName(path)}
    </Button>
  ));
  return (
    <Banner tone="error" actions={downloads}>
      <b>Headwater has stopped.</b> Start it again, and it will offer back the text that was unsaved. To keep what you
      type from now on, download it.
    </Banner>
  );
}
