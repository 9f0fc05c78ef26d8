/** Something that the user can mend. Its message is complete, and is shown without a stack. */
export class InputError extends Error {}

export const LOCKED = 'another program has it locked';

const CAUSES = new Map([
  ['ENOENT', 'it does not exist'],
  ['ENOTDIR', 'a part of its path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EBUSY', LOCKED],
  ['ELOOP', 'its links form a loop'],
  ['ENAMETOOLONG', 'its path is too long'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
  ['EMFILE', 'too many files are open'],
  ['EADDRINUSE', 'another program is using it'],
]);

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

/** Why the system refused, as a clause that can follow "Can't read x: ". */
export function causeOf(error: unknown): string {
  return CAUSES.get(codeOf(error) ?? '') ?? messageOf(error);
}
