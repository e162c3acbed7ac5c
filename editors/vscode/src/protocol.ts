// The server's additions to LSP. docs/editors.md describes them.
import type { Command, Range } from "vscode-languageclient/node";

export interface DiagramOptions {
  fold: boolean;
  normalized: boolean;
}

export interface Drawing {
  svg: string;
  places: Range[] | null;
  groups: boolean;
  message: string;
}

/** What the extension reads of a command's argument. */
export interface Argument {
  uri: string;
  target?: Target["kind"];
  ask?: boolean;
}

export interface Attempt {
  connected: boolean;
  message: string;
}

/** The first choices of the questions that no command waits for. */
export const offers = ["Replace schema", "Restore schema", "Use as sample", "Rewrite queries", "Save migration", "Take back"];

export interface Result {
  outcome: "shown" | "applied" | "unchanged" | "declined" | "refused" | "stopped" | "failed";
}

export interface Target {
  kind: "database" | "sample";
  name: string;
}

export interface Status {
  uri: string;
  normalForm: string;
  summary: string;
  untransformed?: number;
  targets: Target[] | null;
  state: "none" | "off" | "checking" | "ready" | "error";
  message: string;
  violated: number;
  unfinished: boolean;
}

export interface Show {
  kind: string;
  uri: string;
  title: string;
  markdown: string;
  pictures?: Picture[];
  action?: Command;
  rewrite?: Command;
}

export interface AskPath {
  prompt: string;
  path: string;
}

export interface Picture {
  before: Pattern;
  after: Pattern;
}

export interface Pattern {
  nodes: PatternNode[] | null;
  edges: PatternEdge[] | null;
}

export interface PatternNode {
  variable: string;
  labels: string[] | null;
  keys: string[] | null;
}

export interface PatternEdge extends PatternNode {
  source: number;
  target: number;
}
