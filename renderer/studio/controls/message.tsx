/** A diagnostic's words, with what it quotes in backticks set as code. */
export const Message = ({ text }: { text: string }) => (
  <>{text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>
);
