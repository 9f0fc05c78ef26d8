import { session } from './session.svelte.ts';

const MOST_KEPT = 8;

/** The last few answers to one kind of question. They are dropped when the project changes, so none is ever stale. */
export class RecentAnswers<Answer> {
  readonly #ask: (key: string) => Promise<Answer>;
  /** The one that was last wanted is last. */
  readonly #answers = new Map<string, Promise<Answer>>();
  #revision = 0;

  constructor(ask: (key: string) => Promise<Answer>) {
    this.#ask = ask;
  }

  get(key: string): Promise<Answer> {
    if (this.#revision !== session.revision) this.#answers.clear();
    this.#revision = session.revision;
    const answer = this.#answers.get(key) ?? this.#ask(key);
    this.#answers.delete(key);
    this.#answers.set(key, answer);
    for (const old of [...this.#answers.keys()].slice(0, -MOST_KEPT)) this.#answers.delete(old);
    return answer;
  }
}
