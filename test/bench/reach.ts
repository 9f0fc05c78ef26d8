// npm run reach -- FOLDER...
// How many dot-source loads resolve, and how many calls to a project's own functions get a verdict.
import { basename } from 'node:path';
import { Workspace } from '../../main/workspace/workspace.ts';

const totals = { loads: [0, 0], calls: [0, 0], named: [0, 0] };
const reasons = { loads: new Map<string, number>(), calls: new Map<string, number>() };
const share = ([part, whole]) => `${part} of ${whole} (${whole ? ((100 * part) / whole).toFixed(1) : '-'}%)`;
const tally = (counts, reason) => counts.set(reason, (counts.get(reason) ?? 0) + 1);
const kindOf = (reason) =>
  reason
    .replace(/@\w+/, 'a splat')
    .replace(/^\S+(?= adds)/, 'The command')
    .replace(/:.*| at .*|\. .*/, '');

for (const folder of process.argv.slice(2)) {
  const workspace = await Workspace.open(folder);
  workspace.close();
  const { project } = workspace;
  // A loop that loads many files counts once.
  const statements = new Map();
  for (const load of project.loads.filter(({ kind }) => kind === 'dot-source')) {
    if (load.to || !statements.has(`${load.start}:${load.from}`)) statements.set(`${load.start}:${load.from}`, load);
  }
  for (const { reason } of statements.values()) if (reason) tally(reasons.loads, kindOf(reason));

  const functions = project.commands.filter(({ definition }) => definition.kind !== 'script');
  const namesOf = (commands) => new Set(commands.map(({ definition }) => definition.name.toLowerCase()));
  const [anyName, ownName] = [functions, functions.filter(({ file }) => project.files.get(file).role !== 'test')].map(
    namesOf,
  );
  const calls = [...project.files.values()].flatMap((file) => file.calls).filter(({ site }) => !site.origin);
  const callsTo = (names) =>
    calls.filter(
      ({ target, site }) =>
        target.kind === 'project' || (target.kind === 'unknown' && names.has(site.name?.toLowerCase())),
    );
  const judged = (some) => [some.filter(({ verdict }) => verdict.binding.outcome !== 'unknown').length, some.length];
  for (const { verdict } of callsTo(ownName))
    if (verdict.binding.outcome === 'unknown') tally(reasons.calls, kindOf(verdict.binding.reason));

  const counts = {
    loads: [[...statements.values()].filter(({ to }) => to).length, statements.size],
    calls: judged(callsTo(ownName)),
    named: judged(callsTo(anyName)),
  };
  for (const [key, [part, whole]] of Object.entries(counts))
    totals[key] = [totals[key][0] + part, totals[key][1] + whole];
  console.log(`${basename(folder)}: loads ${share(counts.loads)}; calls ${share(counts.calls)}`);
}

console.log(`All: loads ${share(totals.loads)}; calls ${share(totals.calls)}`);
console.log(`Counting also names that only a test defines, as a stand-in: calls ${share(totals.named)}`);
for (const [what, counts] of Object.entries(reasons)) {
  console.log(`Commonest reasons for the other ${what}:`);
  for (const [reason, count] of [...counts].sort((a, b) => b[1] - a[1]).slice(0, 5))
    console.log(`  ${count} ${reason}`);
}
