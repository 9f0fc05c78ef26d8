// Formulas share their parts, so one that doubles is small to hold and huge to work out. Its weight bounds the latter.
import { partsOf, type Formula } from './formula.ts';

const MOST_WEIGHT = 4000;
/** Each level of nesting weighs this much more, which bounds the depth too. */
const NESTING_COST = 1.2;

export class Scales {
  readonly #weights = new Map<Formula, number>();

  isTooHeavy(formula: Formula): boolean {
    return this.#weigh(formula) > MOST_WEIGHT;
  }

  #weigh(formula: Formula): number {
    if (typeof formula === 'string') return 1 + (formula.length >> 6);
    let weight = this.#weights.get(formula);
    if (weight === undefined) {
      weight = partsOf(formula).reduce(
        (sum: number, part) => sum + this.#weigh(part) * (typeof part === 'string' ? 1 : NESTING_COST),
        1,
      );
      this.#weights.set(formula, weight);
    }
    return weight;
  }
}
