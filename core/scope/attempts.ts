// Code that an error may cut short. Its `catch`, `finally` or `trap` can't count on the commands that it defines.
import type { AttemptStep } from '../summary/plan.ts';
import type { Frame } from './run.ts';
import { unsure } from './scopes.ts';

export function playAttempt({ stage, isNoted }: AttemptStep, { run, seen }: Frame): void {
  if (stage === 'begin') return void run.attempts.push({ from: run.attempted.length, doubted: [] });
  const attempt = run.attempts.at(-1);
  if (!attempt) return;
  if (stage === 'handle') {
    const names = seen.isOverdrawn ? [] : run.attempted.slice(attempt.from);
    seen.fuel -= names.length;
    attempt.doubted = names.map((name) => ({ name, guard: name.guard }));
    for (const name of names) name.guard = unsure();
  } else {
    // What follows takes it to have run to its end, unless that can ask whether it did.
    if (!isNoted) for (const { name, guard } of attempt.doubted) name.guard = guard;
    run.attempts.pop();
    if (run.attempts.length === 0) run.attempted.length = 0;
  }
}
