// A seeded scene of matter-js, which knows nothing of us: polygons that tumble in a box around a turning paddle.
import { install } from "@binade/math";
import { Random } from "@binade/oracle/random";
import Matter from "matter-js";

const { Bodies, Body, Composite, Engine } = Matter;
const STEPS = 1000;

function simulate() {
  const random = new Random("scene");
  const between = (low, high) => low + random.fraction() * (high - low);
  const fixed = (...sizes) => Bodies.rectangle(...sizes, { isStatic: true });

  const walls = [
    fixed(400, -50, 1000, 100),
    fixed(400, 650, 1000, 100),
    fixed(-50, 300, 100, 800),
    fixed(850, 300, 100, 800),
  ];
  const paddle = fixed(400, 450, 280, 20);
  const polygons = Array.from({ length: 40 }, (_, index) => {
    const options = { angle: between(0, 6), restitution: between(0.2, 0.8) };
    return Bodies.polygon(
      85 + 70 * (index % 10),
      50 + 70 * Math.floor(index / 10),
      random.integer(3, 8),
      between(15, 30),
      options,
    );
  });

  const engine = Engine.create();
  Composite.add(engine.world, [...walls, paddle, ...polygons]);
  for (let step = 0; step < STEPS; step++) {
    Body.rotate(paddle, 0.03, undefined, true);
    Engine.update(engine, 1000 / 60);
  }
  return polygons.flatMap(({ position, velocity, angle }) => [position.x, position.y, velocity.x, velocity.y, angle]);
}

/** Where the polygons end up, with the engine's own `Math` and after `install()`. */
export function finalStates() {
  const own = simulate();
  install();
  return { own, installed: simulate() };
}
