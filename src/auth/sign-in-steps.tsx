import { type ReactNode, Suspense } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { lazyChunk } from '../lib/lazy-chunk';
import { Step } from '../ui/step';
import { useAuthState } from './auth-context';

export const DeviceCode = lazyChunk(async () => (await import('./device-code')).DeviceCode);

/** Shows `children`, unless signing in needs the whole page. */
export function SignInSteps({ children }: { children: ReactNode }): ReactNode {
  const { device, misconfigured } = useLandingMessages().auth;
  const { approval, expired, problem } = useAuthState();

  if (problem === 'misconfigured') {
    const { title, body } = misconfigured;
    return <Step name="unavailable" title={title} lead={body} emblem={{ icon: 'alert' }} />;
  }
  // In mid-order the code goes in a notice, so that the form keeps its unsaved secrets.
  if (!approval || expired) return children;
  return (
    <Step name="offer" title={device.title} lead={device.lead}>
      <Suspense>
        <DeviceCode {...approval} />
      </Suspense>
    </Step>
  );
}
