// Finds calls by their place in a file.
import type { Call, ProjectFile } from '../../../core/project/project.ts';

/** The innermost call around an offset. Code in a block that is passed to a command is not part of that call. */
export function callAround({ calls }: ProjectFile, offset: number): Call | undefined {
  const call = calls.findLast(({ site }) => site.start <= offset && offset <= site.end);
  return call && !inBlockArgument(call, offset) ? call : undefined;
}

export function inBlockArgument({ site }: Call, offset: number): boolean {
  return site.arguments.some(({ value, start, end }) => value?.kind === 'block' && start < offset && offset < end);
}
