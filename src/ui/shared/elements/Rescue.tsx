import { Component, type ReactNode } from "react";
import { fault } from "../../../core/fault";
import { isMissingPart, reloadForMissingPart, withFateOfWork } from "../../../state/missing-part";
import { APP } from "../../../text/page";
import { Button } from "./Button";
import { Faults } from "./Faults";
import { Say } from "./Say";

interface RescueProps {
  children: ReactNode;
  /** When this changes, the children are tried again. */
  attempt?: unknown;
}

/** Keeps a fault of our own, or a part that cannot be fetched, from leaving a blank page. */
export class Rescue extends Component<RescueProps, { error?: Error }> {
  state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  componentDidCatch(error: Error): void {
    if (isMissingPart(error)) void reloadForMissingPart();
  }

  componentDidUpdate(before: RescueProps): void {
    if (this.state.error && before.attempt !== this.props.attempt) this.setState({ error: undefined });
  }

  render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <div className="page">
        {isMissingPart(error) ? (
          <p role="alert">
            <Say it={withFateOfWork(APP.partMissing)} />
          </p>
        ) : (
          <Faults faults={[fault("internal", { reason: error.message })]} />
        )}
        <Button label={APP.reload} onClick={() => location.reload()} />
      </div>
    );
  }
}
