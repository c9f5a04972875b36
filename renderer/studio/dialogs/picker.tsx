import { host } from '../state/host.ts';
import { reportFailure } from '../state/notices.ts';
import { Modal, openDialog } from './dialogs.tsx';

/** In a browser, the host draws the file picker in a frame that the page cannot reach into. */
export function showPickerWhenAsked(): void {
  let hide: (() => void) | undefined;
  host.on('connection', ({ connected }) => connected || hide?.());
  host.on('picker', ({ url }) => {
    hide?.();
    if (url === null) return;
    void openDialog((close) => {
      let showing = true;
      hide = () => {
        showing = false;
        close();
      };
      const cancel = () => showing && reportFailure(() => host.request('place/cancel'));
      return (
        <Modal title="Choose a place" kind="bare" cancel={cancel}>
          <iframe title="Choose a place" src={url} onLoad={({ currentTarget }) => currentTarget.focus()} />
        </Modal>
      );
    });
  });
}
