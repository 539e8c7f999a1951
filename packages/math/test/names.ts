/** The functions of `Math` that ECMAScript calls implementation-approximated, but for `sqrt`. */
export const NAMES =
  "acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh".split(
    " ",
  );
