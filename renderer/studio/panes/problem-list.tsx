import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { Diagnostic, Span } from '../../../common/diagnostic.ts';
import { lineAndColumn } from '../../../common/source-text.ts';
import { ToneIcon } from '../controls/banner.tsx';
import { Message } from '../controls/message.tsx';
import { counted } from '../controls/wording.ts';
import { host } from '../state/host.ts';
import { reveal } from '../state/reveal.ts';
import { type Findings, problems, type Texts } from '../state/run.ts';
import { tabAt } from '../state/tabs.ts';
import { stretchedSpan } from '../state/text-change.ts';

const shownProblems = 100;
const shownCalls = 5;

/** The texts that the spans index. A file that is not open has to be read. */
function useTexts({ diagnostics, texts }: Findings): Texts {
  const read = useSignal<Texts>(new Map());
  useEffect(() => {
    const spans = diagnostics.flatMap(({ span, calls = [] }) => [span, ...calls.map((call) => call.span)]);
    for (const path of new Set(spans.map(({ file }) => file))) {
      if (texts.has(path)) continue;
      host.request('files/read', { path }).then(
        ({ text }) => {
          read.value = new Map([...read.peek(), [path, text]]);
        },
        () => undefined,
      );
    }
  }, [diagnostics, texts]);
  return new Map([...read.value, ...texts]);
}

function placeName({ file, start }: Span, texts: Texts): string {
  const text = texts.get(file);
  if (text === undefined) return file;
  const { line, column } = lineAndColumn(text, start);
  return `${file}:${line}:${column}`;
}

export function revealFinding(span: Span): Promise<void> {
  const then = problems.peek().texts.get(span.file);
  const now = tabAt(span.file)?.buffer?.text.peek();
  return reveal((then !== undefined && now !== undefined && stretchedSpan(span, then, now)) || span);
}

function Problem({
  diagnostic: { severity, span, message, hint, calls = [] },
  texts,
}: {
  diagnostic: Diagnostic;
  texts: Texts;
}) {
  return (
    <li>
      <button type="button" class="wb-problem" onClick={() => revealFinding(span)}>
        <ToneIcon tone={severity} />
        <span>
          <span class="wb-spoken">{severity}: </span>
          <Message text={message} /> <small>{placeName(span, texts)}</small>
          {hint && (
            <span class="wb-hint">
              <Message text={hint} />
            </span>
          )}
        </span>
      </button>
      {calls.slice(0, shownCalls).map((call, index) => (
        <button key={index} type="button" class="wb-call" onClick={() => revealFinding(call.span)}>
          called from {placeName(call.span, texts)}
          {call.times > 1 && `, ${counted(call.times, 'time')}`}
        </button>
      ))}
    </li>
  );
}

/** Errors first. */
export function ProblemList({ findings }: { findings: Findings }) {
  const texts = useTexts(findings);
  const sorted = findings.diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <ul class="wb-problems">
      {sorted.slice(0, shownProblems).map((diagnostic, index) => (
        <Problem key={index} diagnostic={diagnostic} texts={texts} />
      ))}
      {sorted.length > shownProblems && <li class="wb-note">And {sorted.length - shownProblems} more.</li>}
    </ul>
  );
}
