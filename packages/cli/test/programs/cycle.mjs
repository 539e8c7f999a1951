import { hoisted } from "./modules.mjs";
export const early = hoisted(3);
export let count = 0.1;
export const bump = () => void (count += 0.2);
export { count as "a name" };
export default 0.1 * 3
