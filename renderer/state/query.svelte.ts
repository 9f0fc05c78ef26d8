import { getContext, setContext, untrack } from 'svelte';
import { session } from './session.svelte.ts';
import { messageOf } from './toasts.svelte.ts';

const IN_FRONT = Symbol('in front');

/**
 * An answer from the host that is kept fresh. It is asked for again when anything that `ask` reads changes, or the
 * project does. The last answer stays until the next arrives, so nothing flickers, and a view that is not in front waits.
 * Make it while a component starts.
 */
export class Query<Answer> {
  /** Undefined before the first answer, and while `ask` has nothing to ask. */
  value = $state.raw<Answer | undefined>();
  error = $state<string | null>(null);

  constructor(ask: () => Promise<Answer> | undefined, onAnswer?: (answer: Answer) => void) {
    const isInFront = getContext<(() => boolean) | undefined>(IN_FRONT) ?? (() => true);
    const asked = $derived.by(() => {
      void session.revision;
      return ask();
    });
    let answered: Promise<Answer> | undefined;

    $effect(() => {
      if (!isInFront() || (asked && asked === answered)) return;
      const question = asked;
      let wanted = true;
      if (!question) untrack(() => this.#settle(undefined, null));
      question?.then(
        (answer) => {
          if (!wanted) return;
          answered = question;
          this.#settle(answer, null);
          onAnswer?.(answer);
        },
        (error: unknown) => wanted && this.#settle(undefined, messageOf(error)),
      );
      return () => (wanted = false);
    });
  }

  #settle(value: Answer | undefined, error: string | null): void {
    this.value = value;
    this.error = error;
  }
}

/** Tells the queries below a component whether their view is in front. */
export function provideInFront(isInFront: () => boolean): void {
  setContext(IN_FRONT, isInFront);
}
