import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { click, eventually, fixture, login } from "./support.mjs";

/** Makes the workspace name a server program of its own, which leaves a mark if it runs. */
export function prepareTraps(code) {
  const program = code.write("impostor", `#!/bin/sh\ntouch '${join(code.folder, "ran")}'\n`, { mode: 0o755 });
  code.write(".vscode/settings.json", JSON.stringify({ "gofd.server.path": program, "gofd.inlayHints": true }));
}

export function trusting(code) {
  test("an untrusted workspace is checked, but does not connect", async () => {
    assert.equal(await code.api((vscode) => vscode.workspace.isTrusted), false);
    await code.open("untrusted.gofd", fixture("books.gofd"));
    await eventually(code.findings, /redundant/);
    await eventually(code.status, "Values can repeat (GN-2NF) No graph");
    await code.run("gofd.connection.add");
    await eventually(code.notifications, /does not connect to a database in Restricted Mode/);
    assert.equal(existsSync(join(code.folder, "ran")), false);
  });

  test("trust connects, and still does not let the workspace choose the program", async () => {
    await code.run("workbench.trust.manage");
    await click(code.page.locator(".workspace-trust-editor").getByRole("button", { name: /^Trust\b/ }).first());
    await eventually(() => code.api((vscode) => vscode.workspace.isTrusted), true);
    await code.open("trusted.gofd", "(a:A:k) :: a.k => a\n");
    await eventually(code.status, `Nothing to normalize (GN-BCNF) ${login.uri}`);
    assert.equal(await code.api((vscode) => vscode.workspace.getConfiguration("gofd").inspect("inlayHints").workspaceValue), true);
    assert.equal(existsSync(join(code.folder, "ran")), false);

    await click(code.page.locator('[id="gofd-lang.gofd.gofd.status"]'));
    await code.pick("Choose a connection");
    await code.pick("No database");
    await eventually(code.status, "Nothing to normalize (GN-BCNF) No graph");
  });
}
