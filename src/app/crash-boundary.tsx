import { Component, type ReactNode } from 'react';
import { TroublePage } from './trouble-page';

export class CrashBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    return this.state.hasCrashed ? <TroublePage trouble="crashed" /> : this.props.children;
  }
}
