import { table } from "../table.js";

export const CALLS = () => 100;

export const CASES = table({
  "acos acosh asin asinh atan atanh cbrt cos cosh exp expm1 log log10 log1p log2 sin sinh tan tanh": (d) => [d.float()],
  "atan2 pow": (d) => d.pair(),
  hypot: (d) => d.times(d.integer(0, 5), d.float),
  Math: { draw: (d) => [d.float()], use: (object, x) => [object.exp(x), object.floor(x), String(object)] },
  install: {
    draw: (d) => [d.float()],
    use(install, x) {
      const undo = install();
      const result = [Math.exp(x), Math.exp.name, Math.hypot.length];
      undo();
      return result;
    },
  },
});
