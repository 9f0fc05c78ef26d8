interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const FARTHEST = 0.05;
const NEAREST = 2.5;
/** Fitting never enlarges past the first, and only on request shrinks text past the second. */
const LARGEST_FIT = 1.15;
const LEGIBLE = 0.7;
const MARGIN = 24;

/** Which part of a drawing is in view. `x` and `y` are where its origin lies on screen. */
export class Camera {
  x = $state(0);
  y = $state(0);
  scale = $state(1);
  width = $state(0);
  height = $state(0);
  /** Since the drawing was last fitted. Until then, it is fitted again when its pane changes size. */
  wasMoved = false;

  pan(right: number, down: number): void {
    this.x += right;
    this.y += down;
    this.wasMoved = true;
  }

  /** The given point of the screen stays where it is. */
  zoom(factor: number, x = this.width / 2, y = this.height / 2): void {
    const scale = Math.min(NEAREST, Math.max(FARTHEST, this.scale * factor));
    this.x = x - ((x - this.x) * scale) / this.scale;
    this.y = y - ((y - this.y) * scale) / this.scale;
    this.scale = scale;
    this.wasMoved = true;
  }

  /** Shows all of a drawing. */
  fit({ width, height }: Pick<Box, 'width' | 'height'>): void {
    const scale = Math.min(LARGEST_FIT, (this.width - MARGIN) / width, (this.height - MARGIN) / height);
    this.scale = Math.max(FARTHEST, scale);
    this.#centre({ x: 0, y: 0, width, height });
  }

  /** Shows all of a drawing if it can still be read, and otherwise its start. */
  fitLegibly(drawing: Pick<Box, 'width' | 'height'>): void {
    this.fit(drawing);
    this.wasMoved = false;
    if (this.scale >= LEGIBLE) return;
    this.scale = LEGIBLE;
    this.x = Math.max(0, (this.width - drawing.width * LEGIBLE) / 2);
    this.y = Math.max(0, (this.height - drawing.height * LEGIBLE) / 2);
  }

  /** Moves only if the box is not in view. */
  reveal(box: Box): void {
    const left = this.x + box.x * this.scale;
    const top = this.y + box.y * this.scale;
    const isInView =
      left >= 0 &&
      top >= 0 &&
      left + box.width * this.scale <= this.width &&
      top + box.height * this.scale <= this.height;
    if (!isInView) this.#centre(box);
  }

  #centre({ x, y, width, height }: Box): void {
    this.x = this.width / 2 - (x + width / 2) * this.scale;
    this.y = this.height / 2 - (y + height / 2) * this.scale;
    this.wasMoved = true;
  }
}
