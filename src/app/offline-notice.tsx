import { onlineManager } from '@tanstack/react-query';
import { type ReactNode, useSyncExternalStore } from 'react';
import { useMessages } from '../ui/locale-context';
import { Notice } from '../ui/notice';

const subscribe = (listener: () => void): (() => void) => onlineManager.subscribe(listener);

export function OfflineNotice(): ReactNode {
  const { common } = useMessages();
  const isOnline = useSyncExternalStore(
    subscribe,
    () => onlineManager.isOnline(),
    () => true,
  );
  return isOnline ? null : <Notice tone="warning">{common.offline}</Notice>;
}
