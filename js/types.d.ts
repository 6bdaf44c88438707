/** A scenario's TOML text, a share link, or the name of a built-in scenario. */
export type Input = string;

export interface Finding<Verdict> {
  name: string;
  verdict: Verdict;
  /** The tick and the step at which the verdict was reached. */
  since: number | null;
  step: number | null;
  witnesses: number[];
  /** An English sentence for people; its wording may change. */
  reason: string | null;
}

export interface Outcome {
  protocol: string;
  variant: string;
  digest: string;
  events: number;
  ending: "time-up" | "settled" | "too-many-messages" | "too-many-steps";
  messages: { sent: number; by_kind: Record<string, number> };
  nodes: { id: number; status: "up" | "crashed" | "disconnected"; output: Record<string, unknown> }[];
  properties: Finding<"holds" | "pending" | "violated">[];
  assumptions: Finding<"holds" | "broken">[];
}

/** Runs a scenario to its end. Bad input rejects with an error that gives its place and cause. */
export function run(input: Input): Promise<Outcome>;

/** The share link. `base` is the address of the page. */
export function link(input: Input, options?: { base?: string | URL }): Promise<string>;

export interface SearchOptions {
  /** The most runs to play: 20,000 by default. */
  runs?: number;
  seed?: number;
  /** Assumptions that the runs may break. */
  breaking?: string | string[];
  /** Look for a failure of this property only. */
  property?: string;
}

export interface Counterexample {
  run: number;
  property: string;
  kind: "violation" | "no-progress";
  reason: string | null;
  step: number;
  tick: number;
  broken: string[];
  nodes: number;
  scripted_events: number;
  /** The shrunk scenario, as TOML. */
  scenario: string;
  /** The fragment to put after the page's address. */
  link: string;
}

/** The fields of `hearsay search --json`. */
export interface SearchReport {
  found: boolean;
  runs: number;
  /** Executed in all the runs. */
  events: number;
  protocol: string;
  variant: string;
  seed: number;
  bound: number;
  properties: string[];
  coverage: Record<string, unknown>;
  counterexample: Counterexample | null;
}

/** Hunts for a run in which a property fails, and shrinks it. */
export function search(input: Input, options?: SearchOptions): Promise<SearchReport>;
