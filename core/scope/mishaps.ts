// What goes amiss while loads and scopes are followed. The scope rules turn these into findings.
import type { ProjectCommand } from '../project/command.ts';
import type { CallSite } from '../summary/summary.ts';
import type { Place } from '../text/span.ts';

/** A place may be listed once for each run that reaches it. */
export interface Mishaps {
  /** Calls to a function of the project that is not in sight. */
  strays: Stray[];
  /** Calls to a name that nothing has, where every load was followed. */
  strangers: Stranger[];
  collisions: Collision[];
  /** Loads of a path in the folder at which there is nothing. `isGuess`: the current directory was guessed. */
  missing: { at: Place; path: string; isGuess: boolean }[];
  /** Loads whose path is spelled in other letter case than the file's. */
  caseSlips: { at: Place; written: string; path: string }[];
  /** Loads whose path depends on where the user stands. */
  relative: { at: Place; path: string }[];
  /** A script reads a variable that the script which called it set. */
  hiddenInputs: { at: Place; name: string; setAt: Place }[];
  /** Names in export lists that match no function. */
  undefinedExports: { at: Place; name: string; defined: string[] }[];
}

export interface Stray {
  file: string;
  site: CallSite;
  /** The script or module whose run got here. */
  entry: string;
  command: ProjectCommand;
  cause: Cause;
}

/** Why a function did not arrive. `at` is the call, block or load that shows it. */
export interface Cause {
  kind: 'called' | 'returned' | 'ended' | 'not-run' | 'nested' | 'not-exported' | 'not-loaded' | 'runspace' | 'later';
  at: Place;
}

export interface Stranger {
  file: string;
  site: CallSite;
  /** A module from outside the folder is imported, or may be, and may have the command. */
  hasForeignImport: boolean;
  /** Code that could not be followed has run, and may have defined any name. */
  hasUnknownLoad: boolean;
  /** The project's function with this lower-case name, if it is in sight there. */
  sees(key: string): ProjectCommand | undefined;
}

/** `at` is where the second definition is brought in. */
export interface Collision {
  kind: 'function' | 'parameter';
  name: string;
  at: Place;
  first: Place;
  second: Place;
  /** The one statement that loads both, if there is one. */
  load?: Place;
  /** The later function, where one statement imports both modules. Plug-ins all define the hooks of their host. */
  hook?: ProjectCommand;
  /** Both functions, where a script defines globally one that it has loaded. If nothing calls them, a host from outside does. */
  overriding?: ProjectCommand[];
}

export function noMishaps(): Mishaps {
  return {
    strays: [],
    strangers: [],
    collisions: [],
    missing: [],
    caseSlips: [],
    relative: [],
    hiddenInputs: [],
    undefinedExports: [],
  };
}
