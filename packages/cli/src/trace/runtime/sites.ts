// The expressions of the rewritten files, and the places that blame goes to.
import type { Spot } from "../journal.js";
import type { FileRecord, SiteRecord } from "../protocol.js";

const IN_PACKAGE = /[\\/]node_modules[\\/]/;
const { parse } = JSON;

/** A site, and for one in a package, the user's site that led there. */
export interface Place {
  readonly site: Site;
  readonly origin: Site | undefined;
}

/** The id of no place. */
export const NOWHERE = 0;

/** By id. */
export const places: Place[] = [];

export const filesByKey = new Map<string, FileRecord>();
export const tracedPaths = new Set<string>();

export class Site {
  readonly file: FileRecord;
  readonly isInPackage: boolean;
  /** Whether a sum here has been far smaller than its terms. */
  hasCancelled = false;
  /** What the runtime last worked out here that it may need again: the shadow of a literal, or of an exact operand. */
  kept: unknown = undefined;
  readonly #record: SiteRecord;
  #latest = NOWHERE;
  #latestOrigin: Site | undefined;
  #byOrigin: Map<Site | undefined, number> | undefined;

  constructor(file: FileRecord, record: SiteRecord, isInPackage: boolean) {
    this.file = file;
    this.isInPackage = isInPackage;
    this.#record = record;
  }

  get line(): number {
    return this.#record[0];
  }

  /** As it runs. */
  get code(): string {
    return this.file.code.slice(this.#record[1], this.#record[2]);
  }

  /** As the user wrote it. */
  get text(): string {
    return this.file.original?.slice(this.#record[3], this.#record[4]) || this.code;
  }

  /** The id of the place, when the user's code last left off at `origin`. */
  placeFrom(origin: Site | undefined): number {
    const isSame = this.#latest !== NOWHERE && (!this.isInPackage || origin === this.#latestOrigin);
    return isSame ? this.#latest : this.#findPlace(this.isInPackage ? origin : undefined);
  }

  #findPlace(origin: Site | undefined): number {
    const id = this.#byOrigin?.get(origin) ?? Math.max(places.length, NOWHERE + 1);
    places[id] ??= { site: this, origin };
    if (this.isInPackage) (this.#byOrigin ??= new Map()).set(origin, id);
    this.#latestOrigin = origin;
    return (this.#latest = id);
  }
}

/** Takes note of a file, from the JSON of its record. */
export function load(json: string): Site[] {
  const file: FileRecord = parse(json);
  filesByKey.set(file.key, file);
  tracedPaths.add(file.path);
  const isInPackage = IN_PACKAGE.test(file.path);
  return file.sites.map((record) => new Site(file, record, isInPackage));
}

const MOST_CHARACTERS = 200;

export function spotOf(id: number): Spot {
  const { site, origin } = places[id];
  const caller = origin && { file: origin.file.path, line: origin.line };
  return { file: site.file.path, line: site.line, text: site.text.slice(0, MOST_CHARACTERS), caller };
}
