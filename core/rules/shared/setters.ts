// Which bodies of a file give a variable a value.
import type { Body } from '../../summary/outline.ts';
import { perScript, type Script } from '../../summary/script.ts';
import { cached } from '../../text/groups.ts';
import { isGivenValue } from './source.ts';

const settersByKey = perScript(() => new Map<string, Set<Body>>());

/** The body, or one around it, sets the variable or has it as a parameter. */
export function isSetAround(body: Body, key: string, script: Script): boolean {
  const setters = cached(settersByKey(script), key, () => bodiesThatSet(key, script));
  for (let at: Body | null = body; at; at = at.parent) if (setters.has(at)) return true;
  return false;
}

/** A script block may run in the scope around it, so what it sets counts for that too. */
function bodiesThatSet(key: string, { outline }: Script): Set<Body> {
  const bodies = new Set<Body>();
  for (const mention of outline.mentions(key)) {
    if (!isGivenValue(mention)) continue;
    let body = outline.bodyOf(mention);
    if (mention.prefix !== null) body = outline.bodies[0];
    else if (mention.parent?.kind !== 'Parameter') while (!body.definition && body.parent) body = body.parent;
    bodies.add(body);
  }
  return bodies;
}
