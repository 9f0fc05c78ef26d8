import type { Callee } from '../binding/judge.ts';
import type { CatalogCommand } from '../catalog/catalog.ts';
import type { Definition } from '../summary/summary.ts';

export interface ProjectCommand {
  /** Unique, and the same after an edit that keeps the file's functions and their order. */
  id: string;
  file: string;
  definition: Definition;
  /** The function that it is declared in. */
  parent: ProjectCommand | null;
  module: Module | null;
  exported: boolean;
}

export interface Module {
  name: string;
  /** Its manifest, or else its .psm1. */
  file: string;
}

export type AnyCommand = ProjectCommand | CatalogCommand;

/** The project defines it. */
export function inProject(command: AnyCommand): command is ProjectCommand {
  return 'definition' in command;
}

export function nameOf(command: AnyCommand): string {
  return inProject(command) ? command.definition.name : command.name;
}

/** The command as the binder takes it. */
export function calleeOf(command: AnyCommand): Callee {
  const name = nameOf(command);
  return inProject(command) ? { name, definition: command.definition } : { name, command };
}
