export const MESSAGES = {
  equality: "In f128 and f256, `{{operator}}` compares objects, so equal Floats differ. Use `{{instead}}`.",
  order: "In f128 and f256, `{{operator}}` throws a TypeError on a Float. Use `{{instead}}`.",
  arithmetic:
    "In f128 and f256, `{{operator}}` throws a TypeError on a Float, and up to f64 it gives a plain number. Use `{{instead}}`.",
  concatenation: "In f128 and f256, joining a Float to a string with `+` throws a TypeError. Use `toString`.",
  conversion: "In f128 and f256, `{{operator}}` throws a TypeError on a Float. Use `toNumber`.",
  classification: "In f128 and f256 a Float is an object, so `{{operator}}` does not see a number. Use `{{instead}}`.",
  truthiness:
    "In f128 and f256 every Float is truthy, but up to f64 zero and NaN are falsy. Use `isZero`, or compare with `undefined`.",
  switch: "In f128 and f256, `switch` compares objects, so an equal Float does not match. Use `eq` in a chain of `if`.",
  search: "In f128 and f256, `{{method}}` compares objects, so it misses an equal Float. Use `{{instead}}` with `eq`.",
  key: "In f128 and f256, equal Floats are different keys of a {{collection}}. Use `toBits(x)` as the key.",
  weakKey:
    "Up to f64 a Float is a number, which a {{collection}} refuses as a key. Use a Map or a Set, and `toBits(x)`.",
  sort: "With no comparator, `{{method}}` orders Floats by their text, which in f128 is not what it is in f32. Pass `totalCmp`.",
  intervalOrder:
    "`{{operator}}` does not look at the bounds of an Interval. Use `{{instead}}`, whose `false` proves nothing.",
  intervalEquality:
    "On an Interval, `{{operator}}` compares objects. Use `isEqual`, `isDisjoint`, `contains` or `isEmpty`.",
  complexOrder: "Complex numbers have no order, so `{{operator}}` means nothing. Compare their `abs`, `re` or `im`.",
  complexEquality: "On a Complex, `{{operator}}` compares objects. Use `eq` or `ne` of the complex entry.",
  complexArithmetic:
    "`{{operator}}` does not work on a Complex. Use `calc`, or a function of the complex entry, such as `add` or `toString`.",
};

export type Message = keyof typeof MESSAGES;
