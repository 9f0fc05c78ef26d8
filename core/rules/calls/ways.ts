// Whether control can get from one place in a body to another, without passing certain statements.
import type { Block, NamedBlock, Node, Try } from '../../syntax/tree.ts';
import { isLoop, placeAmongStatements } from '../../syntax/walk.ts';
import { encloses } from '../../text/span.ts';
import { branchesOf, mayHaveNoRound, seemsToStop, throwsByCall } from '../../values/control.ts';

/** Statements and branches, for one question. Past this many, there is taken to be a way. */
const MOST_STEPS = 500;

/** The ways in which control may come out of a piece of code, as bits. */
type Exits = number;
const [NONE, NEXT, BREAK, CONTINUE, RETURN, THROW] = [0, 1, 2, 4, 8, 16];
const EXIT_BY_KEYWORD = { break: BREAK, continue: CONTINUE, return: RETURN, throw: THROW, exit: NONE };

export interface Journey {
  from: readonly Node[];
  to: Node;
  avoiding: readonly Node[];
  /** The outermost construct that may come round to `to` again. */
  loop: Node | null;
}

/** Any condition may hold or not, and any call may throw. */
export function hasWay(journey: Journey): boolean {
  const search = new WaySearch(journey);
  return journey.from.some((start) => search.arrivesFrom(start));
}

class WaySearch {
  readonly #goal: Node;
  /** The loop, or else the goal. No way leads back from beyond it. */
  readonly #extent: Node;
  readonly #avoided: Set<Node>;
  #stepsLeft = MOST_STEPS;
  #hasArrived = false;

  constructor({ to, avoiding, loop }: Journey) {
    this.#goal = to;
    this.#extent = loop ?? to;
    this.#avoided = new Set(avoiding.map(statementOf));
  }

  arrivesFrom(start: Node): boolean {
    let exits = NEXT;
    for (let node = start; node.parent && exits && !encloses(node, this.#extent); node = node.parent)
      exits = this.#outOf(node.parent, node, exits);
    return this.#hasArrived;
  }

  /** Goes on from the end of one of a node's parts to the end of the node. */
  #outOf(node: Node, part: Node, exits: Exits): Exits {
    if (node.kind === 'Block' || node.kind === 'NamedBlock') {
      const rest = exits & NEXT ? this.#along(node, placeAmongStatements(part).index + 1) : NONE;
      const all = (exits & ~NEXT) | rest;
      return node.kind === 'Block' ? all : endingAt(RETURN, all) | this.#again(node, all & (NEXT | RETURN));
    }
    if (part.kind !== 'Block')
      return !encloses(part, this.#goal) && encloses(node, this.#goal) ? this.#arrive() : exits;
    if (node.kind === 'Try') return this.#handled(node, part, exits);
    return isLoop(node) ? endingAt(BREAK | CONTINUE, exits) | this.#again(node, exits & (NEXT | CONTINUE)) : exits;
  }

  /** The next round, where that may lead to the goal. A `switch` is taken to have none, as most have one subject. */
  #again(node: Node, goingOn: Exits): Exits {
    const repeats = encloses(this.#extent, node) && encloses(node, this.#goal) && node.kind !== 'Switch';
    return goingOn && repeats ? this.#through(node) : NONE;
  }

  #along({ statements }: Block | NamedBlock, from: number): Exits {
    let exits = NEXT;
    for (let index = from, next = statements[from]; next && exits & NEXT; next = statements[++index])
      exits = (exits & ~NEXT) | this.#through(next);
    return exits;
  }

  /** Goes from the start of a node to its end. */
  #through(node: Node): Exits {
    if (this.#hasArrived || node.start >= this.#extent.end) return NONE;
    this.#stepsLeft -= 'clauses' in node ? node.clauses.length : 1;
    if (this.#stepsLeft < 0) return this.#arrive();
    if (node.kind === 'Block') return this.#along(node, 0);
    if (node.kind === 'NamedBlock') return endingAt(RETURN, this.#along(node, 0));
    if (node.kind === 'Try') return this.#handled(node, node.body, this.#through(node.body));

    const bodies = bodiesOf(node);
    if (encloses(node, this.#goal) && !bodies.some((body) => encloses(body, this.#goal))) return this.#arrive();
    if (this.#avoided.has(node)) return NONE;
    if (bodies.length === 0) return exitsOf(node);
    const exits = bodies.reduce((all, body) => all | this.#through(body), mayBeSkipped(node) ? NEXT : NONE);
    return isLoop(node) ? endingAt(BREAK | CONTINUE, exits) : exits;
  }

  /** Goes on from the end of one of a `try`'s blocks. */
  #handled(node: Try, part: Block, exits: Exits): Exits {
    if (part === node.body && exits & THROW && node.catches.length > 0)
      exits = node.catches.reduce((all, { body }) => all | this.#through(body), exits & ~THROW);
    if (!node.finally || part === node.finally || !exits) return exits;
    const last = this.#through(node.finally);
    return (last & ~NEXT) | (last & NEXT ? exits : NONE);
  }

  #arrive(): Exits {
    this.#hasArrived = true;
    return NONE;
  }
}

/** These jumps go no further than the construct, after which control goes on as usual. */
function endingAt(jumps: Exits, exits: Exits): Exits {
  return exits & jumps ? (exits & ~jumps) | NEXT : exits;
}

function statementOf(node: Node): Node {
  const { parent } = node;
  return !parent || parent.kind === 'Block' || parent.kind === 'NamedBlock' ? node : statementOf(parent);
}

function bodiesOf(node: Node): Block[] {
  if (node.kind === 'If' || node.kind === 'Switch') return branchesOf(node);
  return node.kind === 'For' || node.kind === 'ForEach' || node.kind === 'While' ? [node.body] : [];
}

function mayBeSkipped(node: Node): boolean {
  return node.kind === 'If' || node.kind === 'Switch' ? !node.otherwise : mayHaveNoRound(node);
}

/** Of a statement that has no blocks. */
function exitsOf(node: Node): Exits {
  if (node.kind === 'Flow') return EXIT_BY_KEYWORD[node.keyword];
  if (node.kind === 'Assignment') return exitsOf(node.value);
  if (node.kind !== 'Pipeline' && node.kind !== 'Invoke') return NEXT;
  return seemsToStop(node) || throwsByCall(node) ? THROW : NEXT | THROW;
}
