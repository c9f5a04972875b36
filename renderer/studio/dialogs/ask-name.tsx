import { useSignal } from '@preact/signals';
import { Banner } from '../controls/banner.tsx';
import { Button } from '../controls/button.tsx';
import { messageOf } from '../state/notices.ts';
import { Modal, openDialog } from './dialogs.tsx';

interface NameRequest {
  title: string;
  action: string;
  initial?: string;
  /** If it rejects, the dialog stays open and shows why. */
  apply: (name: string) => Promise<unknown>;
}

function NameDialog({ title, action, initial = '', apply, close }: NameRequest & { close: (name?: string) => void }) {
  const typed = useSignal(initial);
  const problem = useSignal('');
  const name = typed.value.trim();
  const submit = () =>
    apply(name).then(
      () => close(name),
      (error) => {
        problem.value = messageOf(error);
      },
    );
  return (
    <Modal
      title={title}
      cancel={() => close()}
      submit={submit}
      footer={
        <>
          <Button run={() => close()}>Cancel</Button>
          <Button type="submit" tone="primary" disabled={name === ''}>
            {action}
          </Button>
        </>
      }
    >
      <input
        class="wb-input"
        aria-label="Name"
        spellcheck={false}
        value={typed.value}
        onFocus={({ currentTarget: input }) => input.setSelectionRange(0, input.value.search(/\.[^.]*$|$/))}
        onInput={({ currentTarget }) => {
          typed.value = currentTarget.value;
          problem.value = '';
        }}
      />
      {problem.value && <Banner tone="error">{problem.value}</Banner>}
    </Modal>
  );
}

export const askName = (request: NameRequest): Promise<string | undefined> =>
  openDialog<string>((close) => <NameDialog {...request} close={close} />);
