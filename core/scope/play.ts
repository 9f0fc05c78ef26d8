// Plays a body's steps through, keeping the scopes as PowerShell would. Nothing of the user's code is run.
import type { Action, Plan } from '../summary/plan.ts';
import { playAttempt } from './attempts.ts';
import { assign, declare, define, noteRead, remove } from './declare.ts';
import { exportMembers } from './exports.ts';
import { callByName, include, invoke, passUnread } from './invoke.ts';
import { goBack, locate } from './locate.ts';
import { importModules, unload } from './modules.ts';
import { frameLike, type Frame } from './run.ts';
import { playLaunch, runBlocks, store } from './run-blocks.ts';

export function play(plan: Plan, entered: Frame): void {
  const { seen } = entered;
  if (seen.depth === 0 && seen.watcher?.isDone) return;
  if (seen.isTooDeep || (seen.fuel < 0 && seen.played.has(plan))) {
    entered.scope.isOpen = true;
    return;
  }
  const frame = frameLike(entered);
  const watcher = seen.watcher?.plan === plan ? seen.watcher : undefined;
  seen.played.add(plan);
  seen.fuel -= plan.steps.length + 1;
  seen.depth++;
  plan.steps.forEach((step) => {
    const isCall = typeof step === 'number';
    watcher?.onStep(frame, (isCall ? frame.unit.summary.calls[step] : step)?.end ?? 0);
    if (isCall) callByName(step, null, frame);
    else act(step, frame);
  });
  watcher?.onStep(frame, Infinity);
  seen.depth--;
}

function act(action: Action, frame: Frame): void {
  switch (action.do) {
    case 'define':
      return define(action, frame);
    case 'conjure':
    case 'alias':
      return declare(action, frame);
    case 'remove':
      return remove(action, frame);
    case 'assign':
      return assign(action, frame);
    case 'read':
      return noteRead(action, frame);
    case 'enter':
      frame.guard = frame.scope.openBranch(frame.guard);
      return;
    case 'leave':
      if (frame.guard) frame.scope.closeBranch(frame.guard);
      frame.guard = frame.guard?.outer ?? null;
      return;
    case 'attempt':
      return playAttempt(action, frame);
    case 'invoke':
      return invoke(action, frame);
    case 'include':
      return include(action, frame);
    case 'unread':
      return passUnread(frame);
    case 'run':
      return runBlocks(action, frame);
    case 'store':
      return store(action, frame);
    case 'launch':
      return playLaunch(action, frame);
    case 'import':
      return importModules(action, frame);
    case 'unload':
      return unload(action, frame);
    case 'export':
      return exportMembers(action, frame);
    case 'locate':
      return locate(action, frame);
    case 'go-back':
      return goBack(frame);
  }
}
