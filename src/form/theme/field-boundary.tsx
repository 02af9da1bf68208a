import { Component, type ReactNode } from 'react';

interface FieldBoundaryProps {
  fallback: () => ReactNode;
  children: ReactNode;
}

/** Keeps a field that fails to render from taking the form with it. */
export class FieldBoundary extends Component<FieldBoundaryProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? this.props.fallback() : this.props.children;
  }
}
