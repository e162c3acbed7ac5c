// Asks which graph a command is for.
import * as vscode from "vscode";
import type { Target } from "./protocol.ts";
import { plain } from "./text.ts";

/** Resolves to undefined if the user chooses neither. */
export async function pickTarget(targets: Target[]): Promise<Target["kind"] | undefined> {
  const items = targets.map((target) => ({ label: plain(target.name), description: target.kind, target }));
  return (await vscode.window.showQuickPick(items, { title: "Which graph?" }))?.target.kind;
}
