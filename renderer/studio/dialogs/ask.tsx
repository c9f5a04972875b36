import { Button } from '../controls/button.tsx';
import { Modal, openDialog } from './dialogs.tsx';

interface Question<Id> {
  title: string;
  text: string;
  /** Enter takes the primary choice, or cancels if there is none. */
  choices: { id: Id; label: string; tone?: 'primary' | 'danger' }[];
}

export const ask = <const Id extends string>({ title, text, choices }: Question<Id>): Promise<Id | undefined> =>
  openDialog<Id>((close) => (
    <Modal
      title={title}
      cancel={() => close()}
      footer={
        <>
          <Button run={() => close()}>Cancel</Button>
          {choices.map(({ id, label, tone }) => (
            <Button key={id} tone={tone} run={() => close(id)} data-first-focus={tone === 'primary' || undefined}>
              {label}
            </Button>
          ))}
        </>
      }
    >
      <p>{text}</p>
    </Modal>
  ));
