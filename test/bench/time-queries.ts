// Opens a folder, and prints as JSON how long each stop of the tour took.
import { Snapshot } from '../../main/workspace/service/snapshot.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { tourOf } from '../tour.ts';

const { project, baselined } = await Workspace.open(process.argv[2]);
const stops = Array.from(tourOf(new Snapshot('hostile', project, baselined)), ([stop, ask]) => {
  const start = performance.now();
  // An answer is sent as JSON.
  const answer = ask();
  const { length } = typeof answer === 'string' ? answer : JSON.stringify(answer);
  return { stop, milliseconds: Math.round(performance.now() - start), length };
});
console.log(JSON.stringify(stops));
