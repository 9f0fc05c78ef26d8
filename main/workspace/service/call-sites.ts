// Finds calls by their place in a file.
import { isInBlockArgument } from '../../../core/project/concerning.ts';
import type { Call, ProjectFile } from '../../../core/project/project.ts';

/** The innermost call around an offset. */
export function callAround({ calls }: ProjectFile, offset: number): Call | undefined {
  const call = calls.findLast(({ site }) => site.start <= offset && offset <= site.end);
  return call && !isInBlockArgument(call.site, offset) ? call : undefined;
}
