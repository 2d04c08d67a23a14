import { slug } from 'github-slugger';
import type { Diagnosis } from '../../../grading/report.ts';

/** Each classic mistake, with the heading of lesson 15 that teaches it. The likeliest causes of other faults come first. */
export const HEADINGS = {
  'missing-pop': 'Cumulative transforms',
  'missing-push': 'Cumulative transforms',
  'wrong-count': 'Cumulative transforms',
  'wrong-step': 'Cumulative transforms',
  'scale-leak': 'Part by part',
  'left-for-right': 'Which way, and in which order',
  'not-mirrored': 'Which way, and in which order',
  'size-for-radius': 'Part by part',
  'measured-from-origin': 'Part by part',
  'scale-before-move': 'Part by part',
  'scale-before-turn': 'Turning about the joint',
  'wrong-pivot': 'Turning about the joint',
  'wrong-order': 'Which way, and in which order',
  'wrong-sign': 'Which way, and in which order',
  'wrong-axis': 'Which way, and in which order',
  'aim-not-undone': 'A turned axis',
  'stiff-spine': 'A spine from one variable',
  'still-joint': 'Turning about the joint',
} as const;

export type MistakeId = keyof typeof HEADINGS;

export function linkTo(id: MistakeId): NonNullable<Diagnosis['link']> {
  return { title: HEADINGS[id], url: `/lessons/blobby-man/#${slug(HEADINGS[id])}` };
}

export function mistake(id: MistakeId, message: string, line?: number): Diagnosis {
  return { id, message, link: linkTo(id), line };
}
