import type { Location } from '../../contract/location.ts';
import type { CallCompletions, ExplainedCall, TypedCall } from '../../contract/views/calls.ts';
import type { CommandPage } from '../../contract/views/commands.ts';
import type { Explanation, SetOutcome, Step } from '../../core/binding/explanation.ts';
import type { MatrixRow } from '../../core/signature/matrix.ts';
import { api } from '../state/connection.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { Query } from '../state/query.svelte.ts';
import { argumentFor, outcomesAfter, outcomesOfTicks } from './ticks.ts';

const place = navigation.places.commands;

/**
 * The call that is being tried, which its pane and the matrix both show. Typing ticks the parameters that the call binds,
 * and ticking writes the call. Make it while a component starts.
 */
export class Trial {
  readonly explained: Query<ExplainedCall | null>;
  readonly #command: () => CommandPage | null;
  /** What was ticked by hand, with each one's argument. It counts only while the call is still the one that it wrote. */
  #lastTicks = $state.raw<{ call: string; arguments: Map<string, string> }>();
  /** The step that the pointer or the keyboard is on. */
  #shownStep = $state.raw<Step>();

  constructor(command: () => CommandPage | null) {
    this.#command = command;
    this.explained = new Query<ExplainedCall | null>(
      () =>
        place.typed ? api.explainTyped(this.#typed(place.call)) : this.origin ? api.explainAt(this.origin) : undefined,
      (answer) => {
        if (answer?.target && answer.target.id !== place.id)
          navigation.adjust('commands', { id: answer.target.id, set: '' });
      },
    );
  }

  get command(): CommandPage | null {
    return this.#command();
  }

  /** The call in the source that it started from. */
  get origin(): Location | null {
    return place.file ? { file: place.file, line: place.line, column: place.column } : null;
  }

  get isEdited(): boolean {
    return place.typed;
  }

  get text(): string {
    if (place.typed) return place.call;
    return this.explained.value?.text ?? (this.command ? `${this.command.callName} ` : '');
  }

  get step(): Step | undefined {
    const step = this.#shownStep;
    return step && this.explained.value?.explanation?.steps.includes(step) ? step : undefined;
  }

  set step(step: Step | undefined) {
    this.#shownStep = step;
  }

  /** The explanation, when it is of the command on show. */
  readonly #explanation: Explanation | undefined = $derived.by(() => {
    const answer = this.explained.value;
    return (answer?.target?.id === this.command?.id && answer?.explanation) || undefined;
  });

  readonly #ticks = $derived(
    place.typed && this.#lastTicks?.call === place.call ? this.#lastTicks.arguments : undefined,
  );

  readonly ticked: ReadonlySet<string> = $derived.by(() => {
    const { bound = [], steps = [] } = this.#explanation ?? {};
    const given = bound.filter(({ by }) => by !== 'default').map(({ name }) => name);
    return new Set(this.#ticks?.keys() ?? [...given, ...steps.flatMap(({ at, parameter }) => (at && parameter) || [])]);
  });

  readonly #outcomes: readonly SetOutcome[] = $derived.by(() => {
    const explanation = this.#explanation;
    if (explanation && this.step) return outcomesAfter(explanation, this.step);
    if (this.#ticks && this.command) return outcomesOfTicks(this.command.matrix, this.ticked, explanation);
    return explanation?.sets ?? [];
  });

  outcomeOf(set: string): SetOutcome | undefined {
    return this.#outcomes.find(({ name }) => name === set);
  }

  /** From 1, or 0 when no step is about the parameter. */
  stepNumberOf(name: string): number {
    return (this.#explanation?.steps.findIndex(({ parameter }) => parameter === name) ?? -1) + 1;
  }

  type(call: string): void {
    navigation.adjust('commands', { typed: true, call });
  }

  clear(): void {
    navigation.adjust('commands', { typed: false, call: '', file: '', line: 0, column: 0 });
  }

  toggle(toggled: MatrixRow): void {
    if (!this.command) return;
    const rows = this.command.matrix.groups.flatMap((group) => group.rows);
    const names = this.ticked.has(toggled.name)
      ? [...this.ticked].filter((name) => name !== toggled.name)
      : [...this.ticked, toggled.name];
    if (names.length === 0) return this.clear();
    const written = names.map((name) => {
      const row = rows.find((row) => row.name === name);
      return [name, this.#ticks?.get(name) ?? argumentFor(name, row, this.explained.value)] as const;
    });
    const call = [this.command.callName, ...written.map(([, argument]) => argument)].join(' ');
    this.#lastTicks = { call, arguments: new Map(written) };
    this.type(call);
  }

  complete(text: string, offset: number): Promise<CallCompletions> {
    return api.complete(this.#typed(text), offset);
  }

  #typed(text: string): TypedCall {
    return { text, at: this.origin, commandId: place.id };
  }
}
