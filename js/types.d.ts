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
