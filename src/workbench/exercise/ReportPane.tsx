import type { ComponentChildren, Ref } from 'preact';

export const NO_GRADER =
  'The grader could not start, through no fault of your code. Check your connection, and run again.';

interface Props {
  paneRef: Ref<HTMLElement>;
  running: boolean;
  /** How many runs have been reported. */
  run?: number;
  /** What went wrong on our side, if anything did. */
  trouble: string;
  /** The report, once there is one. */
  children?: ComponentChildren;
}

export function ReportPane({ paneRef, running, run, trouble, children }: Props) {
  return (
    <section
      ref={paneRef}
      class="jw-pane jw-report not-content"
      aria-label="Report"
      aria-busy={running}
      data-run={run}
      tabIndex={0}
    >
      {trouble && (
        <p class="jw-diagnosis" role="alert">
          {trouble}
        </p>
      )}
      {children ?? (
        <p class="jw-remark">
          The picture follows your code as you type. Press Run, or Ctrl + Enter, to have it graded as often as you like:
          this is practice, and stays in your browser.
        </p>
      )}
    </section>
  );
}
