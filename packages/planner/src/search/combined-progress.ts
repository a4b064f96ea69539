import type { Problem, Progress } from "@cell/model";
import { combineProgress, NO_PROGRESS } from "@cell/model/internal";

/** Where one run reports its progress. */
export type Reporter = (progress: Progress) => void;

/**
 * Collects what several runs on one problem have found. They are combined in the order that their
 * slots were made, not as they finish, so the answer does not depend on the threads.
 */
export class CombinedProgress {
  private readonly slots: Progress[] = [];
  private combined: Progress = NO_PROGRESS;

  constructor(
    private readonly problem: Problem,
    private readonly onChange: Reporter,
  ) {}

  get progress(): Progress {
    return this.combined;
  }

  /** Nothing more is to be found. */
  get settled(): boolean {
    return this.combined.optimal || this.combined.impossible;
  }

  slot(): Reporter {
    const index = this.slots.push(NO_PROGRESS) - 1;
    return (progress) => {
      this.slots[index] = progress;
      this.combined = this.slots.reduce((sofar, next) =>
        combineProgress(this.problem, sofar, next),
      );
      this.onChange(this.combined);
    };
  }
}
