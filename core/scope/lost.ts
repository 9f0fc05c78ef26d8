import type { Frame, Lost } from './run.ts';

/** What this run shows of why a function of the project is not in sight. */
export function lostFrom(key: string, { scope, run }: Pick<Frame, 'scope' | 'run'>): Lost | undefined {
  const { starter } = scope.global;
  const outside = starter?.scope.lookUp('function', key)[0]?.meaning;
  // A module that the starter imported may be installed, and so load by itself in the job.
  if (starter && outside?.member && outside.home === (outside.home && starter.scope.module)) {
    return { member: outside.member, cause: { kind: 'runspace', at: starter.at } };
  }
  if (outside) return undefined;
  for (let holder: typeof scope | null = scope; holder; holder = holder.parent) {
    for (const [module, at] of holder.imports ?? []) {
      const member = module.own('function')?.get(key)?.meaning?.member;
      if (member) return { member, cause: { kind: 'not-exported', at } };
    }
  }
  return run.lost.get(key);
}
