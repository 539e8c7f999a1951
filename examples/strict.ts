// Constrained values: check once at the boundary, and then compute with no checks and no NaN.
import { NAME, toFixed } from "#float";
import {
  add,
  constrain,
  div,
  exp,
  type Infer,
  min,
  mul,
  neg,
  type NonNegative,
  Normalized,
  ONE,
  Positive,
  pow,
  product,
  range,
  recip,
  type Result,
  sub,
  tryDiv,
  unwrap,
} from "#float/strict";

// A config object, checked where it enters.

const Percent = constrain(range("Percent", { gte: 0, lte: 100 }));
type Percent = Infer<typeof Percent>;

interface Config {
  failuresPerYear: Positive;
  gamma: Positive;
  opacity: Percent;
}

function readConfig(raw: Record<keyof Config, string>): Result<Config> {
  const failuresPerYear = Positive.tryFrom(raw.failuresPerYear);
  if (!failuresPerYear.ok) return failuresPerYear;
  const gamma = Positive.tryFrom(raw.gamma);
  if (!gamma.ok) return gamma;
  const opacity = Percent.tryFrom(raw.opacity);
  if (!opacity.ok) return opacity;
  return { ok: true, value: { failuresPerYear: failuresPerYear.value, gamma: gamma.value, opacity: opacity.value } };
}

const settings = { failuresPerYear: "0.25", gamma: "2.2", opacity: "40" };
const config = unwrap(readConfig(settings));
const refused = readConfig({ ...settings, opacity: "140" });
console.log(`${NAME}\n${refused.ok ? "accepted" : refused.error.message}`);

// Probabilities. The compiler proves that each result lies from 0 to 1.

function not(p: Normalized): Normalized {
  return sub(ONE, p);
}

function survival(rate: Positive, years: NonNegative): Normalized {
  return exp(neg(mul(rate, years)));
}

function atLeastOne(events: Normalized[]): Normalized {
  return not(product(events.map(not)));
}

const disk = survival(config.failuresPerYear, Positive.from(3));
const mirror = atLeastOne([disk, disk]);
console.log(`a disk lasts three years: ${toFixed(disk, 2)}; one of two does: ${toFixed(mirror, 2)}`);

// A probability may be 0, so div would not compile here.
const gain = tryDiv(mirror, disk);
console.log(gain.ok ? `that is ${toFixed(gain.value, 1)} times as likely` : gain.error.message);

// A colour blend, in linear light.

function blend(back: Normalized, front: Normalized, alpha: Normalized, gamma: Positive): Normalized {
  const light = add(mul(pow(back, gamma), not(alpha)), mul(pow(front, gamma), alpha));
  // The types do not know that the two weights add up to 1, and rounding may indeed overshoot.
  return pow(min(light, ONE), recip(gamma));
}

const alpha = Normalized.clamp(div(config.opacity, Positive.from(100)));
const sky = ["0.2", "0.5", "0.9"].map(Normalized.from);
const amber = ["1", "0.75", "0"].map(Normalized.from);
const blended = sky.map((channel, index) => blend(channel, amber[index], alpha, config.gamma));
console.log(`amber over sky: ${blended.map((channel) => toFixed(channel, 2)).join(" ")}`);
