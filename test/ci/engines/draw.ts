// Seeded arguments. They come from integers alone, so every engine draws the same.
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { Layout } from "@binade/oracle/layout";

export class Draw {
  constructor(
    readonly precision,
    seed: string,
  ) {
    this.inputs = new Inputs(Layout.of(precision.main), seed);
    this.specials = specialValues(this.inputs.layout);
  }

  integer = (low: number, high: number) => this.inputs.random.integer(low, high);
  pick = (...choices: unknown[]) => this.inputs.random.pick(choices);
  times = (count: number, make: () => unknown) => Array.from({ length: count }, make);

  /** Half of these lie near 1, where the math functions neither overflow nor are trivial. */
  bits() {
    const kind = this.integer(0, 7);
    if (kind === 0) return this.pick(...this.specials);
    return kind < 4 ? this.inputs.any() : this.inputs.near(0, 5);
  }

  float = () => this.precision.main.fromBits(this.bits());
  moderate = () => this.precision.main.fromBits(this.inputs.near(0, 5));
  exact = () => this.precision.main.toExact(this.float());
  bytes = (count: number) => Uint8Array.from(this.times(count, () => this.integer(0, 255)));
  bigint = () => BigInt.asIntN(this.integer(1, 140), this.inputs.random.bits(140));
  digits = (most: number) => this.times(this.integer(1, most), () => this.integer(0, 9)).join("");
  rounding = () => this.pick("nearestEven", "nearestAway", "trunc", "floor", "ceil");
  intType = () => this.pick("u8", "i8", "u16", "i16", "u32", "i32", "safe", "u64", "i64", "u128", "i128");
  overflow = () => this.pick("error", "saturate", "wrap");

  pair() {
    if (this.pick(true, false)) return [this.float(), this.float()];
    return this.inputs.pair().map((bits) => this.precision.main.fromBits(bits));
  }

  double = () => {
    const anyDouble = new DataView(this.bytes(8).buffer).getFloat64(0);
    return this.pick(anyDouble, this.integer(-300, 300), this.integer(-1e9, 1e9) / 1e7, this.pick(-0, NaN, Infinity));
  };

  text = () => {
    const decimal = `${this.pick("", "-")}${this.digits(3)}.${this.digits(this.pick(3, 20, 90))}`;
    const exponent = this.integer(-1, 1) * this.integer(0, this.pick(8, 50, 330, 5000));
    const odd = this.pick("-inf", "NaN", " 1_000\n", "1.5px", "", "1e999999999999");
    return this.pick(decimal, decimal, `${decimal}e${exponent}`, this.inputs.layout.toHexFloat(this.bits()), odd);
  };

  floatLike = () => this.pick(this.double, this.bigint, this.text, this.exact, this.float)();

  /** Arrays of one length, which need not fill the last vector. Half hold only moderate values, so that sums are finite. */
  arrays(count: number) {
    const length = this.integer(0, 70);
    const element = this.pick(this.float, this.moderate);
    return this.times(count, () => this.precision.array.FloatArray.from(this.times(length, element)));
  }
}
