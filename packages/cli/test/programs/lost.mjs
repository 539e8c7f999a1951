export const lost = 1 - Math.cos(1e-9);
export { lost as renamed };
export default lost;
