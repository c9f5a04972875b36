import { useEffect, useState } from 'preact/hooks';
import { StudioFailure } from '../../../common/studio/index.ts';
import { notifyError } from '../state/notices.ts';

/**
 * The host's answer to a question, asked once `key` has stayed the same for a moment. It is undefined until then.
 * Each question is a pass over the whole run, so none is asked for a key that the author only passes through.
 */
export function useAnswer<Answer>(key: string, ask: () => Promise<Answer> | undefined): Answer | undefined {
  const [last, setLast] = useState<{ key: string; answer: Answer }>();
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(() => {
      ask()?.then(
        (answer) => wanted && setLast({ key, answer }),
        (error) => (error instanceof StudioFailure && error.code === 'stale') || notifyError(error),
      );
    }, 120);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key]);
  return last?.key === key ? last.answer : undefined;
}
