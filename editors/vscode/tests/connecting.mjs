import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { eventually, login, retry } from "./support.mjs";

const schema = "(b:Book:title) :: b.title => b\n(x:Absent:k) :: x.k => x\n";

export function connecting(code) {
  async function importCredentials(password) {
    const path = code.write("aura.txt", `# Saved from the console\r\nNEO4J_URI=${login.uri}\r\nNEO4J_USERNAME=${login.username}\r\nNEO4J_PASSWORD=${password}\r\n`);
    await code.begin("gofd.connection.import");
    const input = code.page.locator(".quick-input-box input");
    await eventually(() => input.inputValue(), /\/$/);
    await code.page.locator(".quick-input-list .monaco-list-row").first().waitFor();
    // The dialog writes over its input when it has listed a folder.
    await retry(async (briefly) => {
      await input.fill(path);
      await code.page.locator(".quick-input-list .monaco-list-row.focused", { hasText: "aura.txt" }).waitFor(briefly);
    });
    await input.press("Enter");
  }

  test("a URI with a password is refused", async () => {
    await code.begin("gofd.connection.add");
    await code.enter("The server's URI", login.uri.replace("://", "://neo4j:hunter2@"));
    await eventually(() => code.page.locator(".quick-input-message").innerText(), /^Leave the user and the password out of the URI\.$/);
  });

  test("a credentials file connects, and its password outlasts a restart", async () => {
    // The last test reads the protocol trace that this turns on.
    await code.run("gofd.showLog");
    await code.page.locator(".output-view .view-line").first().waitFor();
    await code.run("workbench.action.output.activeOutputLogLevel.1");
    await code.open("credentials.gofd", schema);
    await importCredentials("not-the-password");
    const complaint = () => code.page.locator(".monaco-dialog-box").innerText();
    await eventually(complaint, /wrong password/);
    assert.doesNotMatch(await complaint(), /not-the-password|NEO4J_/);
    await code.screenshot("login");
    await code.dialog("Edit");
    await code.enter("The server's URI", login.uri);
    await code.enter("The user", login.username);
    await code.enter("The password", login.password);
    await code.enter("The database", "absent");
    await code.dialog("Cancel");
    assert.doesNotMatch(await code.status(), /absent/);

    await importCredentials(login.password);
    await eventually(code.notifications, /Connected to/);
    await eventually(code.findings, /unknown-name Absent/);
    await code.run("gofd.restart");
    await eventually(code.findings, /unknown-name Absent/);

    await code.begin("gofd.connection.remove");
    await code.pick(login.uri);
    await eventually(code.status, "Nothing to normalize (GN-BCNF) No graph");
    await eventually(code.findings, []);
  });

  test("a relative gofd.server.path is refused, and clearing it recovers", async () => {
    const setPath = (path) => code.api((vscode, path) => vscode.workspace.getConfiguration("gofd").update("server.path", path, true), path);
    await code.open("path.gofd", schema);
    await setPath("./impostor");
    await eventually(code.notifications, /must be the absolute path/);
    await eventually(code.status, "gofd has stopped");
    await setPath("");
    await eventually(code.status, "Nothing to normalize (GN-BCNF) No graph");
  });

  test("the password is in no trace, log or setting", async () => {
    const files = () => readdirSync(code.data, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    const having = (text) => files().filter((path) => readFileSync(path).includes(text));
    await eventually(() => having('"statusNotification": true').length > 0, true);
    assert.deepEqual(having(login.password), []);
  });
}
