// Decides a condition on paths and names, where the folder's listing is enough for that.
import { holdsAllAtOnce } from '../values/formula-operators.ts';
import { HOLE, isEachOf, ROOT, somePart, type Condition, type Formula } from '../values/formula.ts';
import type { Folder } from './folder.ts';
import { mayFitRoot, passesTest } from './texts.ts';

export interface Deciding {
  folder: Folder;
  /** Undefined unless the texts are wholly known, and are the same for every run. */
  sureTexts(formula: Formula): readonly string[] | undefined;
}

/** Undefined if it can't be told. */
export function holds(condition: Formula | undefined, deciding: Deciding): boolean | undefined {
  if (condition === undefined || typeof condition === 'string' || condition.op !== 'condition') return undefined;
  const { asks, parts } = condition;
  switch (asks) {
    case 'not': {
      const answer = holds(parts[0], deciding);
      return answer === undefined ? undefined : !answer;
    }
    case 'all':
    case 'any': {
      const decisive = asks === 'any';
      const answers = parts.map((part) => holds(part, deciding));
      return answers.includes(decisive) ? decisive : answers.includes(undefined) ? undefined : !decisive;
    }
    default: {
      const subjects = deciding.sureTexts(parts[0] ?? HOLE);
      return subjects && holdsFor(subjects, condition, deciding);
    }
  }
}

function holdsFor(subjects: readonly string[], { asks, parts }: Condition, deciding: Deciding): boolean | undefined {
  const { folder } = deciding;
  if (asks === 'set') return subjects.length > 0 && unanimous(subjects.map((subject) => isSet(subject, folder)));
  if (asks === 'exists' || asks === 'file' || asks === 'folder')
    return unanimous(subjects.map((subject) => isThere(subject, asks, folder)));
  const right = parts[1] ?? HOLE;
  const patterns = deciding.sureTexts(right);
  const [subject, another] = subjects;
  if (subject === undefined || another !== undefined || !patterns) return undefined;
  if (asks === 'in' && isWholeList(right)) return patterns.some((pattern) => passesTest(subject, pattern, 'eq'));
  const [pattern, rival] = patterns;
  if (pattern === undefined || rival !== undefined) return undefined;
  const answer = passesTest(subject, pattern, asks === 'like' || asks === 'match' ? asks : 'eq');
  return answer === false && subject.startsWith(ROOT) && mayFitRoot(pattern, folder.name) ? undefined : answer;
}

/** A loop's variable stands for all of its values, but a list holds only one of them at a time. */
function isWholeList(formula: Formula): boolean {
  const mayBeLooped = (part: Formula) => typeof part !== 'string' && (part.op === 'variable' || isEachOf(part));
  return holdsAllAtOnce(formula) && !somePart(formula, mayBeLooped);
}

/** `Resolve-Path` and its like give nothing for a place that is not there. */
function isSet(text: string, folder: Folder): boolean | undefined {
  return text.startsWith(ROOT) ? isThere(text, 'exists', folder) : text !== '';
}

/** What the folder lacks may be made or installed later, so only what it has is known. */
function isThere(text: string, asks: 'exists' | 'file' | 'folder', folder: Folder): boolean | undefined {
  const path = text.startsWith(ROOT) ? folder.inside(text) : undefined;
  const item = path === undefined ? undefined : folder.find(path);
  return item && (asks === 'exists' || item.isFolder === (asks === 'folder'));
}

function unanimous(answers: readonly (boolean | undefined)[]): boolean | undefined {
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}
