import type { ComponentType } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Button, Icon } from '../../figures/index.ts';
import type { Exercise } from '../../grading/exercise.ts';
import { grade } from '../../grading/grade.ts';
import type { FailedCase, Report } from '../../grading/report.ts';
import { browserSandbox } from '../../grading/sandbox/browser.ts';
import { LIMITS } from '../../grading/sandbox/protocol.ts';
import type { PracticeSuite } from '../../grading/suite.ts';
import type { CodeEditor } from '../editor/codemirror.ts';
import { Editor } from '../editor/Editor.tsx';
import { goToLine } from '../editor/go-to-line.ts';
import { useSettled } from '../editor/settled.ts';
import { HandIn } from '../hand-in/HandIn.tsx';
import { useHandInTarget } from '../hand-in/target.ts';
import { FileButtons, SaveStatus } from '../saving/FileTools.tsx';
import { recordScore } from '../saving/records.ts';
import { useSavedText } from '../saving/saved-text.ts';
import { askerFor, LiveAnswer } from './live.tsx';
import { NO_GRADER, ReportPane } from './ReportPane.tsx';
import { ReportView } from './ReportView.tsx';
import { isWorthLocating, ShowMeWhere } from './ShowMeWhere.tsx';

export interface Materials {
  exercise: Exercise;
  suite: PracticeSuite;
  Picture: ComponentType<{ failed?: FailedCase }>;
}

/** One function, which gives its first case's result whatever it is given. */
function wrongAnswerTo({ checks }: PracticeSuite): string {
  const [{ call, expected }] = checks[0].cases;
  return `export const ${call} = (first) => [${JSON.stringify(expected)}, first][0];`;
}

/** The editor, picture and report of one exercise. */
export function Bench({ slug, starter, load }: { slug: string; starter: string; load(): Promise<Materials> }) {
  const saved = useSavedText(slug, starter);
  const handInTarget = useHandInTarget(slug);
  // The picture has a sandbox of its own, so that it never delays a run.
  const [[grader, painter]] = useState(() => [browserSandbox(), browserSandbox()]);
  const [materials, setMaterials] = useState<Materials>();
  const [result, setResult] = useState<{ report: Report; source: string; run: number }>();
  const [shown, setShown] = useState<FailedCase>();
  const [running, setRunning] = useState(false);
  const [trouble, setTrouble] = useState('');
  const [editor, setEditor] = useState<CodeEditor>();
  const [typing, setTyping] = useState(false);
  const reportPane = useRef<HTMLElement>(null);
  const ranFrom = useRef<'button' | 'keyboard'>();
  const settled = useSettled(saved.ready ? saved.text : undefined);

  const fetchMaterials = async () => {
    const loaded = materials ?? (await load());
    setMaterials(loaded);
    return loaded;
  };
  const complain = (error: unknown) => setTrouble(`${NO_GRADER} (${error})`);

  useEffect(() => {
    // Grading a wrong answer wakes all of the grader, so the first real run is as quick as the rest.
    fetchMaterials()
      .then(({ exercise, suite }) => grade(exercise, suite, wrongAnswerTo(suite), grader))
      .catch(complain);
  }, []);

  useEffect(() => {
    if (!typing || !editor || !materials) return;
    // The editor works without the type checker, so a failure to fetch that needs no message.
    import('../types/extension.ts')
      .then(({ typeChecking }) => typeChecking(materials.suite.helpers))
      .then(editor.extend, () => {});
  }, [typing, editor, materials]);

  async function run(from: 'button' | 'keyboard') {
    if (running) return;
    ranFrom.current = from;
    setRunning(true);
    setTrouble('');
    try {
      const source = editor?.view.state.doc.toString() ?? saved.text;
      const { exercise, suite } = await fetchMaterials();
      const report = await grade(exercise, suite, source, grader);
      setResult({ report, source, run: (result?.run ?? 0) + 1 });
      setShown(undefined);
      if (report.status !== 'invalid') saved.scored(source, `${report.score} of ${report.maxScore}`);
      const failure = recordScore(slug, report);
      if (failure) setTrouble(`This score is not saved in your progress, because ${failure}.`);
    } catch (error) {
      complain(error);
    }
    setRunning(false);
  }

  // On a phone the report is below the editor. It is brought into view only once it has its full height.
  useLayoutEffect(() => {
    const pane = reportPane.current;
    if (!pane || running || !ranFrom.current) return;
    pane.scrollTo(0, 0);
    // One who runs from the keyboard is still typing, so the page moves only as far as the verdict.
    const wanted = ranFrom.current === 'keyboard' ? pane.querySelector('p') : pane;
    wanted?.scrollIntoView({ block: 'nearest' });
  }, [running]);

  // An effect comes after the report is painted, which then need not wait for the picture.
  useEffect(() => {
    const failure = result?.report.diagnoses.find((diagnosis) => diagnosis.failure)?.failure;
    if (failure) setShown(failure);
  }, [result]);

  const ask = useMemo(
    () =>
      materials && settled !== undefined
        ? askerFor(settled, materials.exercise, materials.suite.helpers, painter)
        : undefined,
    [materials, settled, painter],
  );

  const share = result?.source === saved.text ? result.report.score / result.report.maxScore : undefined;

  // The picture is memoised, so that a keystroke or a run does not repaint it.
  const picture = useMemo(() => materials && <materials.Picture failed={shown} />, [materials, shown]);

  return (
    <>
      <section
        class="jw-pane jw-code-pane not-content"
        aria-label="Your answer"
        data-ready={(editor && materials && saved.ready) || undefined}
      >
        <div class="jw-code-area" onFocusIn={() => setTyping(true)}>
          <Editor
            value={saved.text}
            onChange={saved.edit}
            name="Your code"
            language="typescript"
            eager
            onRun={() => run('keyboard')}
            onReady={setEditor}
          />
        </div>
        <div class="jw-toolbar">
          <Button primary disabled={running} onClick={() => run('button')}>
            <Icon name="play" /> Run
          </Button>
          <kbd>Ctrl + Enter</kbd>
          <FileButtons
            saved={saved}
            initial={starter}
            fileName={`${slug}.ts`}
            mostCharacters={LIMITS.sourceCharacters}
          />
        </div>
        <SaveStatus saved={saved} />
        {handInTarget && <HandIn handInTarget={handInTarget} text={saved.text} share={share} />}
      </section>
      <div class="jw-picture-pane">
        <LiveAnswer.Provider value={ask}>{picture}</LiveAnswer.Provider>
      </div>
      <ReportPane paneRef={reportPane} running={running} run={result?.run} trouble={trouble}>
        {result && (
          <ReportView
            report={result.report}
            stale={result.source !== saved.text}
            shown={shown}
            onShow={setShown}
            onLine={(line, column) => goToLine(editor, line, column)}
          >
            {materials?.suite.mayLocate && isWorthLocating(result.report) && (
              <ShowMeWhere
                key={result.run}
                stale={result.source !== saved.text}
                locate={async (signal) => {
                  const { exercise, suite } = materials;
                  return (
                    (await grade(exercise, suite, result.source, grader, { locate: true, signal })).locations ?? []
                  );
                }}
                onLine={(line) => goToLine(editor, line)}
              />
            )}
          </ReportView>
        )}
      </ReportPane>
    </>
  );
}
