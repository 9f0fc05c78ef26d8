import { getContext, setContext, untrack } from 'svelte';
import { noteQuestion } from './activity.ts';
import { isSameData } from './same-data.ts';
import { session } from './session.svelte.ts';
import { together } from './together.ts';
import { messageOf } from './toasts.svelte.ts';

const IS_AWAKE = Symbol('is awake');

/**
 * An answer from the host that is kept fresh. It is asked for again when anything that `ask` reads changes, or the
 * project does, except while its view sleeps. The last answer stays until a different one arrives, so nothing flickers
 * or is drawn twice. Make it while a component starts.
 */
export class Query<Answer> {
  /** Undefined before the first answer, and while `ask` has nothing to ask. */
  value = $state.raw<Answer | undefined>();
  error = $state<string | null>(null);

  constructor(ask: () => Promise<Answer> | undefined, onAnswer?: (answer: Answer) => void) {
    const isAwake = getContext<(() => boolean) | undefined>(IS_AWAKE) ?? (() => true);
    const asked = $derived.by(() => {
      void session.revision;
      return ask();
    });
    let answered: Promise<Answer> | undefined;

    $effect(() => {
      if (!isAwake() || (asked && asked === answered)) return;
      const question = asked;
      if (!question) return untrack(() => this.#settle(undefined, null));
      let isWanted = true;
      const answering = together(question);
      noteQuestion(answering);
      answering.then(
        (answer) => {
          if (!isWanted) return;
          answered = question;
          this.#settle(answer, null);
          onAnswer?.(answer);
        },
        (error: unknown) => isWanted && this.#settle(undefined, messageOf(error)),
      );
      return () => (isWanted = false);
    });
  }

  #settle(value: Answer | undefined, error: string | null): void {
    if (!isSameData(value, this.value)) this.value = value;
    this.error = error;
  }
}

/** Tells the queries below a component whether their view is awake. */
export function provideAwake(isAwake: () => boolean): void {
  setContext(IS_AWAKE, isAwake);
}
