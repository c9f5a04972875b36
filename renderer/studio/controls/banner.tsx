import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren } from 'preact';

const icons = { error: CircleAlert, warning: TriangleAlert, info: Info, done: CircleCheck };

export type Tone = keyof typeof icons;

export function ToneIcon({ tone, size = 15 }: { tone: Tone; size?: number }) {
  const Icon = icons[tone];
  return <Icon class="wb-tone-icon" data-tone={tone} size={size} aria-hidden="true" />;
}

interface BannerProps {
  tone: Tone;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Banner({ tone, actions, children }: BannerProps) {
  return (
    <div class="wb-banner" data-tone={tone} role={tone === 'error' || tone === 'warning' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <p>{children}</p>
      {actions && <div class="wb-banner-actions">{actions}</div>}
    </div>
  );
}
