import * as v from 'valibot';
import { type Document, isNode, LineCounter, parseDocument } from 'yaml';
import { CourseError } from './course-error.ts';
import { packagePath, readCourseFile } from './paths.ts';

/** By their text. Each page of the site asks for every lesson's front matter, several times. */
const documents = new Map<string, { document: Document.Parsed; lineCounter: LineCounter }>();

function parsed(source: string) {
  const known = documents.get(source);
  if (known) return known;
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { lineCounter, prettyErrors: false, schema: 'failsafe' });
  documents.set(source, { document, lineCounter });
  return { document, lineCounter };
}

/** A YAML file's value, or an MDX file's front matter, and a way to refuse the part that some keys lead to. */
export function readYaml<Schema extends v.GenericSchema>(path: string, schema: Schema) {
  const text = readCourseFile(packagePath(path));
  const source = path.endsWith('.mdx') ? (/^---\n.*?\n(?=---)/s.exec(text)?.[0] ?? '') : text;
  const { document, lineCounter } = parsed(source);
  const faultAt = (offset: number, message: string) => {
    const { line, col } = lineCounter.linePos(offset);
    return new CourseError(`${path}:${line}:${col}: ${message}`);
  };
  const [error] = document.errors;
  if (error) {
    const advice = error.code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put text that holds a colon in quotes.' : '';
    throw faultAt(error.pos[0], `${error.message}.${advice}`);
  }
  const fault = (keys: unknown[], message: string) => {
    const node = document.getIn(keys, true);
    return faultAt((isNode(node) && node.range?.[0]) || 0, message);
  };
  const { output, issues } = v.safeParse(schema, document.toJS() || {});
  if (issues) throw fault(issues[0].path?.map(({ key }) => key) ?? [], issues[0].message);
  return { value: output as v.InferOutput<Schema>, fault };
}
