// The order of `catch` clauses.
import type { Scanner } from '../scanner.ts';
import type { Try } from '../tree.ts';
import { withoutSystem } from '../type-names.ts';

const RUNTIME_EXCEPTION = 'management.automation.runtimeexception';

/** PowerShell compares caught types only if it can find them while it parses. It always finds these, and their bases. */
const BASE_EXCEPTIONS = new Map([
  ['exception', null],
  ['systemexception', 'exception'],
  ['argumentexception', 'systemexception'],
  ['argumentnullexception', 'argumentexception'],
  ['argumentoutofrangeexception', 'argumentexception'],
  ['formatexception', 'systemexception'],
  ['invalidoperationexception', 'systemexception'],
  ['timeoutexception', 'systemexception'],
  ['unauthorizedaccessexception', 'systemexception'],
  ['io.ioexception', 'systemexception'],
  ['io.filenotfoundexception', 'io.ioexception'],
  ['io.directorynotfoundexception', 'io.ioexception'],
  ['io.pathtoolongexception', 'io.ioexception'],
  ['net.webexception', 'invalidoperationexception'],
  [RUNTIME_EXCEPTION, 'systemexception'],
  ['management.automation.itemnotfoundexception', RUNTIME_EXCEPTION],
  ['management.automation.commandnotfoundexception', RUNTIME_EXCEPTION],
]);

export function checkCatches(s: Scanner, { catches }: Try): void {
  if (catches.length < 2) return;
  const caught = new Set<string>();
  for (const { types } of catches) {
    for (const constraint of types) {
      if (!isCaught(withoutSystem(constraint.type), caught)) continue;
      s.reportAt(constraint, `An earlier 'catch' already takes [${constraint.type}]. Put the narrower type first.`);
    }
    for (const { type } of types) caught.add(withoutSystem(type));
  }
}

function isCaught(type: string, caught: ReadonlySet<string>): boolean {
  const base = BASE_EXCEPTIONS.get(type);
  return base !== undefined && (caught.has(type) || (base !== null && isCaught(base, caught)));
}
