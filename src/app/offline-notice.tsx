import { onlineManager } from '@tanstack/react-query';
import { type ReactNode, useSyncExternalStore } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { Notice } from '../ui/notice';

const subscribe = (listener: () => void): (() => void) => onlineManager.subscribe(listener);

export function OfflineNotice(): ReactNode {
  const { common } = useLandingMessages();
  const isOnline = useSyncExternalStore(
    subscribe,
    () => onlineManager.isOnline(),
    () => true,
  );
  return isOnline ? null : <Notice tone="warning">{common.offline}</Notice>;
}
