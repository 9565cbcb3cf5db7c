import { Component, type ReactNode } from "react";
import { fault } from "../../../core/fault";
import { APP } from "../../../text/page";
import { Button } from "./Button";
import { Faults } from "./Faults";

interface RescueProps {
  children: ReactNode;
  /** When this changes, the children are tried again. */
  attempt?: unknown;
}

/** Keeps a fault of our own from leaving a blank page. */
export class Rescue extends Component<RescueProps, { error?: Error }> {
  state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  componentDidUpdate(before: RescueProps): void {
    if (this.state.error && before.attempt !== this.props.attempt) this.setState({ error: undefined });
  }

  render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <div className="page">
        <Faults faults={[fault("internal", { reason: error.message })]} />
        <Button label={APP.reload} onClick={() => location.reload()} />
      </div>
    );
  }
}
