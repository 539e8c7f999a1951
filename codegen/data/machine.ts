import type { Precision } from "../precision.js";

const COMMONEST = ["mul", "add", "sub"];
const OTHERS = ["div", "sqrt", "neg", "abs", "lt", "le", "eq", "choose", "encode"];

/** WebAssembly has no fused multiply-add for doubles, and only limbs make a general product worth avoiding. */
const OWN = { narrow: ["mulAdd", "decode"], double: [], wide: ["scale", "mulAdd"] };

/** The instructions on lanes that a family's formula machine has, and the folder of kernels/formula that defines them. */
export default function machine({ family, wide }: Precision): { folder: string; instructions: string[] } {
  return { folder: wide ? "wide" : "native", instructions: [...COMMONEST, ...OWN[family], ...OTHERS] };
}
