import { X } from 'lucide-preact';
import { ToneIcon } from '../controls/banner.tsx';
import { Button } from '../controls/button.tsx';
import { Message } from '../controls/message.tsx';
import { dismiss, notices } from '../state/notices.ts';

export const Notices = () => (
  <section class="wb-notices" aria-label="Messages" aria-live="polite">
    {notices.value.map((notice) => (
      <div key={notice.text} class="wb-notice" role={notice.kind === 'error' ? 'alert' : 'status'}>
        <ToneIcon tone={notice.kind} />
        <p>
          <Message text={notice.text} /> {notice.detail && <small>{notice.detail}</small>}
        </p>
        {notice.actions?.map(({ label, run }) => (
          <Button
            key={label}
            run={() => {
              dismiss(notice);
              return run();
            }}
          >
            {label}
          </Button>
        ))}
        <Button icon={X} label="Dismiss" run={() => dismiss(notice)} />
      </div>
    ))}
  </section>
);
