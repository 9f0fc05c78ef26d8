/**
 * The ways in which a call may go, where something about it is not known. The binder runs once for each, from the
 * start, and asks here at every fork. A call with no fork runs once.
 */
export class Paths {
  /** This run has assumed something, so its failure is no sign that the call can fail. */
  hasGuessed = false;
  readonly #forks: { taken: number; count: number; isLastResort: boolean }[] = [];
  #depth = 0;

  /** One of the ways that the script is known to take. */
  pick<Option>(options: readonly Option[]): Option {
    return options[options.length > 1 ? this.#fork(options.length, false) : 0] as Option;
  }

  /** Something that may or may not be so. */
  guess(): boolean {
    this.hasGuessed = true;
    return this.#fork(2, false) === 0;
  }

  /** Something unlikely, such as a pipeline that is empty. It is tried only while no other way binds. */
  lastResort(): boolean {
    const isTaken = this.#fork(2, true) === 1;
    this.hasGuessed ||= isTaken;
    return isTaken;
  }

  /** Moves on to the next way, if there is one. */
  next(hasBound: boolean): boolean {
    this.#depth = 0;
    this.hasGuessed = false;
    for (let fork = this.#forks.at(-1); fork; fork = this.#forks.at(-1)) {
      if (++fork.taken < fork.count && !(fork.isLastResort && hasBound)) return true;
      this.#forks.pop();
    }
    return false;
  }

  #fork(count: number, isLastResort: boolean): number {
    const fork = (this.#forks[this.#depth++] ??= { taken: 0, count, isLastResort });
    return fork.taken;
  }
}
