// The walkthrough's example. It is a copy, since a run writes beside it.
import { cp } from "node:fs/promises";
import { join } from "node:path";
import * as vscode from "vscode";

/** Returns the example's schema. Unless `reveal` is set, a tab that it already has stays as it is. */
export async function openExample(context: vscode.ExtensionContext, reveal: boolean): Promise<vscode.Uri> {
  const folder = join(context.globalStorageUri.fsPath, "example");
  await cp(context.asAbsolutePath("example"), folder, { recursive: true, force: false }); // keeps the user's edits
  const schema = vscode.Uri.file(join(folder, "parcels.gofd"));

  const isOpen = vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .some(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === schema.toString());
  if (reveal || !isOpen) {
    // The walkthrough stays in view.
    const beside = vscode.window.tabGroups.activeTabGroup.activeTab && !vscode.window.activeTextEditor;
    // showTextDocument would keep the file open, with its diagnostics, for minutes after its tab has closed.
    await vscode.commands.executeCommand("vscode.open", schema, { preview: false, viewColumn: beside ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active });
  }
  return schema;
}
