// The server's additions to LSP. docs/editors.md describes them.
import type { Range } from "vscode-languageclient/node";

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
  uri: string;
  title: string;
  markdown: string;
  pictures?: Picture[];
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
