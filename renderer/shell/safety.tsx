import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '#app/model/errors';
import { Button } from '../ui/controls';
import { Empty } from '../ui/parts';

/** A view that fails to draw says so, where React alone would leave the window blank. */
export class Safety extends Component<{ children: ReactNode }, { problem: string | null }> {
  override state = { problem: null as string | null };

  static getDerivedStateFromError(error: unknown) {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.problem === null) return this.props.children;
    return (
      <Empty icon={CircleAlert} title="This view could not be drawn">
        <p>{this.state.problem}</p>
        <p>Your captures are saved.</p>
        <Button onClick={() => this.setState({ problem: null })}>Try again</Button>
      </Empty>
    );
  }
}
