import * as c from "../../dist/complex/index.js";
import { f } from "../subject.js";

export { c };

/** The function `name` of `entry`, from the patterns of its operands' parts to those of its result. */
export function onParts(name, entry = c) {
  return (...parts) => {
    const [x, y, ...rest] = parts.map(f.fromBits);
    const others = [0, 2].filter((at) => at < rest.length).map((at) => ({ re: rest[at], im: rest[at + 1] }));
    let operands = [{ re: x, im: y }, ...others];
    if (name === "fromPolar") operands = [x, y];
    if (name === "powi") operands[1] = f.toNumber(rest[0]);
    const { re, im } = entry[name](...operands);
    return [f.toBits(re), f.toBits(im)];
  };
}

/** The function `name` of operands that are written as text, as text. */
export function at(name, ...texts) {
  return c.toString(c[name](...texts.map((text) => (typeof text === "string" ? c.parse(text) : text))));
}
