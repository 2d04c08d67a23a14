import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Button, Icon } from '../../figures/index.ts';
import type { Project } from '../../grading/exercise.ts';
import type { Extras } from '../../grading/grade.ts';
import { gradeProject, type ProjectSuite } from '../../grading/project/grade-project.ts';
import { isScript } from '../../grading/project/names.ts';
import type { StageMaterials } from '../../grading/project/playing.ts';
import { filesIn, joinFiles, type TextFile } from '../../grading/project/stored.ts';
import type { Report } from '../../grading/report.ts';
import { browserSandbox } from '../../grading/sandbox/browser.ts';
import type { PracticeSuite } from '../../grading/suite.ts';
import { useSettled } from '../editor/settled.ts';
import { NO_GRADER, ReportPane } from '../exercise/ReportPane.tsx';
import { isWorthLocating, ShowMeWhere } from '../exercise/ShowMeWhere.tsx';
import { HandIn } from '../hand-in/HandIn.tsx';
import { useHandInTarget } from '../hand-in/target.ts';
import { useDropping } from '../saving/dropping.ts';
import { SaveStatus } from '../saving/FileTools.tsx';
import { recordScore } from '../saving/records.ts';
import { FileTabs, type Place } from './FileTabs.tsx';
import { fetchOnce } from './fetch-once.ts';
import { Player } from './Player.tsx';
import { ProjectReport } from './ProjectReport.tsx';
import { Contested, OwnClips, ProjectButtons } from './ProjectTools.tsx';
import { loadStageMaterials } from './stage-materials.ts';
import { useWorkspace } from './workspace.ts';

interface Props {
  slug: string;
  starter: string;
  loadExercise(): Promise<Project>;
}

/** The editors, stage and report of one project. */
export function ProjectBench({ slug, starter, loadExercise }: Props) {
  const workspace = useWorkspace(slug, starter);
  const { saved, files, clips } = workspace;
  const handInTarget = useHandInTarget(slug);
  const isDropping = useDropping(workspace.open);
  const [sandbox] = useState(browserSandbox);
  const [materials, setMaterials] = useState<StageMaterials>();
  const [wanted, setPlace] = useState<Place>({ file: '' });
  const [result, setResult] = useState<{
    report: Report;
    text: string;
    files: TextFile[];
    stage?: string;
    mayLocate: boolean;
    run: number;
  }>();
  const [running, setRunning] = useState(false);
  const [trouble, setTrouble] = useState('');
  const reportPane = useRef<HTMLElement>(null);
  const place = files.some(({ name }) => name === wanted.file) ? wanted : { file: files[0]?.name ?? '' };
  const onLine = (line: number, column?: number, file = place.file) => setPlace({ file, line, column });

  const settled = useSettled(saved.ready ? saved.text : undefined);
  // Only a change to the code starts the clip again.
  const code =
    settled &&
    joinFiles(
      slug,
      filesIn(settled).filter(({ name }) => isScript(name)),
    );
  const scripts = useMemo(() => (code ? filesIn(code) : undefined), [code]);
  const stored = useMemo(() => (handInTarget ? workspace.stored() : ''), [Boolean(handInTarget), settled, clips]);

  const fetchMaterials = () => loadStageMaterials(slug).then((loaded) => setMaterials((had) => had ?? loaded));
  const fetchSuite = () => fetchOnce<ProjectSuite & PracticeSuite>(`exercises/${slug}.json`);
  useEffect(
    () =>
      void fetchMaterials()
        .then(fetchSuite)
        .catch(() => setTrouble(NO_GRADER)),
    [],
  );

  async function grade(graded: TextFile[], extras?: Extras) {
    const [exercise, suite] = await Promise.all([loadExercise(), fetchSuite(), fetchMaterials()]);
    const stage = exercise.stages.find(({ file }) => file === place.file)?.title;
    return { report: await gradeProject(exercise, suite, graded, sandbox, extras), stage, mayLocate: suite.mayLocate };
  }

  async function run() {
    if (running) return;
    setRunning(true);
    setTrouble('');
    try {
      const graded = [...files, ...clips];
      const { report, ...rest } = await grade(graded);
      setResult({ report, ...rest, text: saved.text, files: graded, run: (result?.run ?? 0) + 1 });
      if (report.status !== 'invalid') saved.scored(saved.text, `${report.score} of ${report.maxScore}`);
      const failure = recordScore(slug, report);
      if (failure) setTrouble(`This score is not saved in your progress, because ${failure}.`);
    } catch (error) {
      setTrouble(`${NO_GRADER} (${error})`);
    }
    setRunning(false);
  }

  // The page moves only as far as the verdict. Within the pane, the first diagnosis must show too.
  useLayoutEffect(() => {
    const pane = reportPane.current;
    if (!pane || !result) return;
    pane.scrollTo(0, 0);
    pane.querySelector('p')?.scrollIntoView({ block: 'nearest' });
    const bottomOf = (element: Element | null) => element?.getBoundingClientRect().bottom ?? 0;
    pane.scrollTo(0, bottomOf(pane.querySelector('[open] .jw-diagnosis')) - bottomOf(pane) + 8);
  }, [result]);

  const stale = result?.text !== saved.text;
  const share = result && !stale ? result.report.score / result.report.maxScore : undefined;
  return (
    <>
      <section
        class="jw-pane jw-code-pane not-content"
        aria-label="Your project"
        data-ready={(materials && saved.ready) || undefined}
        data-dropping={isDropping || undefined}
      >
        <FileTabs
          files={files}
          settled={scripts}
          helpers={materials?.helpers}
          place={place}
          onPlace={setPlace}
          onEdit={workspace.edit}
          onRun={run}
        />
        {workspace.contested.length > 0 && <Contested workspace={workspace} />}
        <div class="jw-toolbar">
          <Button primary disabled={running} onClick={run}>
            <Icon name="play" /> Run
          </Button>
          <ProjectButtons slug={slug} workspace={workspace} file={place.file} onFile={(file) => setPlace({ file })} />
        </div>
        <SaveStatus saved={saved} />
        {handInTarget && <HandIn handInTarget={handInTarget} text={stored} latest={workspace.stored} share={share} />}
      </section>
      <div class="jw-picture-pane">
        <Player title="Drawn by your code" materials={materials} files={scripts} clips={clips} large onLine={onLine} />
        {materials?.playsClips && <OwnClips workspace={workspace} />}
      </div>
      <ReportPane paneRef={reportPane} running={running} run={result?.run} trouble={trouble}>
        {result && (
          <ProjectReport key={result.run} report={result.report} stale={stale} wanted={result.stage} onLine={onLine}>
            {result.mayLocate && isWorthLocating(result.report) && (
              <ShowMeWhere
                stale={stale}
                locate={async (signal) => (await grade(result.files, { locate: true, signal })).report.locations ?? []}
                onLine={(line, file) => onLine(line, undefined, file)}
              />
            )}
          </ProjectReport>
        )}
      </ReportPane>
    </>
  );
}
