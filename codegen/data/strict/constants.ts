import { CONSTANTS } from "../../catalogue/constants.js";

/** The name and the region of each constant. */
export default function constants(): unknown {
  return CONSTANTS;
}
