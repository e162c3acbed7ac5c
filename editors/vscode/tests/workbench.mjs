// A real VS Code with the packaged extension: code-server, in Chromium.
import { createVSIX } from "@vscode/vsce";
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { click, eventually, leastContrast, retry, timeout } from "./support.mjs";

const userSettings = {
  "breadcrumbs.enabled": false,
  "chat.disableAIFeatures": true,
  "editor.cursorBlinking": "solid",
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "gofd.graphTimeout": 600,
  "gofd.trace.server": "verbose",
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "window.dialogStyle": "custom",
  "workbench.quickOpen.closeOnFocusLost": false, // a panel takes the focus when it has loaded, however late
  "workbench.reduceMotion": "on",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

export class Workbench {
  home = mkdtempSync(join(tmpdir(), "vscode-"));
  folder = join(this.home, "project");
  data = join(this.home, "data");
  page;

  #server;
  #browser;
  #listener;
  #driver;
  #calls = new Map();
  #lastCall = 0;

  /** Writes a file, by default in the workspace, and returns its path. */
  write(name, content, options) {
    const path = resolve(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, options);
    return path;
  }

  async start(variables) {
    const extensions = join(this.home, "extensions");
    const socket = join(this.home, "driver.sock");
    this.write(join(this.data, "User/settings.json"), JSON.stringify(userSettings));
    const driver = join(this.home, "driver.vsix");
    await createVSIX({ cwd: resolve("tests/driver"), packagePath: driver, dependencies: false, allowMissingRepository: true, skipLicense: true });
    this.#listener = createServer((connection) => this.#accept(connection)).listen(socket);

    const env = { ...process.env, ...variables, GOFD_TEST_SOCKET: socket, EXTENSIONS_GALLERY: "{}", XDG_CONFIG_HOME: this.home, XDG_DATA_HOME: this.home };
    delete env.NODE_TEST_CONTEXT;
    const command = [process.env.GOFD_TEST_CODE_SERVER, "--user-data-dir", this.data, "--extensions-dir", extensions];
    const extension = resolve(readdirSync(".").find((name) => name.endsWith(".vsix")));
    execFileSync(process.execPath, [...command, "--install-extension", extension, "--install-extension", driver], { env });

    const flags = ["--auth=none", "--bind-addr=127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    this.#server = spawn(process.execPath, [...command, ...flags], { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    process.once("exit", () => this.#kill());
    for (const signal of ["SIGINT", "SIGTERM"]) {
      process.once(signal, () => process.exit(1));
    }
    let output = "";
    for (const stream of [this.#server.stdout, this.#server.stderr]) {
      stream.on("data", (data) => (output += data));
    }

    this.#browser = await chromium.launch({
      executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
      args: ["--disable-gpu", "--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.#browser.newPage({ viewport: { width: 1280, height: 760 } });
    this.page.setDefaultTimeout(timeout);
    // Without a GPU, a spinner takes a third of a core from what it waits for.
    await this.page.addInitScript(() => {
      const still = new globalThis.CSSStyleSheet();
      still.replaceSync(".codicon, .progress-bit { animation: none !important }");
      globalThis.document.adoptedStyleSheets.push(still);
    });
    const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/;
    await eventually(() => output, address);
    await this.page.goto(`${address.exec(output)[1]}/?folder=${encodeURIComponent(this.folder)}`);
    await eventually(() => this.api(() => true), true).catch((cause) => {
      throw new Error(`VS Code did not start:\n${output.slice(-4000)}`, { cause });
    });
  }

  /** Reloads the window, which starts a new extension host and a new server. */
  async reload() {
    const old = this.#driver;
    await this.begin("workbench.action.reloadWindow").catch(() => undefined); // the host may end before it answers
    await eventually(() => this.#driver !== old, true);
    await eventually(this.status, /GN-/);
  }

  async stop() {
    await this.#browser?.close();
    this.#listener?.close();
    if (this.#server?.exitCode === null) {
      const ended = once(this.#server, "exit");
      this.#kill();
      await ended;
    }
  }

  /** The group also holds the extension host and the language server. */
  #kill() {
    if (this.#server.exitCode === null && this.#server.signalCode === null) {
      process.kill(-this.#server.pid, "SIGKILL");
    }
  }

  #accept(connection) {
    this.#driver = connection;
    const lines = createInterface({ input: connection });
    lines.on("line", (line) => {
      const { id, ...outcome } = JSON.parse(line);
      this.#calls.get(id)?.(outcome);
      this.#calls.delete(id);
    });
    lines.on("error", () => connection.destroy());
    connection.on("close", () => connection === this.#driver && this.#calls.forEach((settle) => settle({ error: "the extension host has ended" })));
  }

  /** Calls `fn(vscode, ...args)` in the extension host. */
  async api(fn, ...args) {
    if (!this.#driver?.writable) {
      throw new Error("the extension host is not running");
    }
    const id = ++this.#lastCall;
    this.#driver.write(`${JSON.stringify({ id, source: String(fn), args })}\n`);
    const { value, error } = await new Promise((settle) => this.#calls.set(id, settle));
    if (error) {
      throw new Error(error);
    }
    return value;
  }

  /** Runs a command to its end. */
  run = (...args) => this.api((vscode, ...args) => vscode.commands.executeCommand(...args).then(() => undefined), ...args);

  /** Starts a command that will wait for the user. */
  begin = (...args) => this.api((vscode, ...args) => void vscode.commands.executeCommand(...args), ...args);

  show = (name) =>
    this.api((vscode, path) => vscode.commands.executeCommand("vscode.open", vscode.Uri.file(path), { preview: false }).then(() => undefined), resolve(this.folder, name));

  /** Writes a schema and opens it. */
  async open(name, content) {
    await this.show(this.write(name, content));
    await eventually(this.status, /GN-|Schema not judged/);
  }

  /** Closes every editor and message. */
  async clear() {
    await this.run("workbench.action.closeQuickOpen");
    while (await this.api((vscode) => vscode.window.tabGroups.all.some((group) => group.tabs.length > 0))) {
      await this.run("workbench.action.focusFirstEditorGroup");
      await this.run("workbench.action.revertAndCloseActiveEditor");
    }
    await this.run("notifications.clearAll");
  }

  /** Focuses the schema, with the cursor there. Both count from 0. */
  moveTo = (line, character) =>
    this.api(async (vscode, line, character) => {
      const { document, viewColumn } = vscode.window.visibleTextEditors.find((editor) => editor.document.languageId === "gofd");
      await vscode.window.showTextDocument(document, { viewColumn, selection: new vscode.Range(line, character, line, character) });
    }, line, character);

  text = () => this.api((vscode) => vscode.window.visibleTextEditors.find((editor) => editor.document.languageId === "gofd").document.getText());

  /** Every diagnostic of every file, as "FILE:LINE SEVERITY CODE TEXT". */
  findings = () =>
    this.api((vscode) =>
      vscode.languages.getDiagnostics().flatMap(([uri, diagnostics]) =>
        diagnostics.filter(({ source }) => source === "gofd").map(({ range, severity, code }) => {
          const text = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString())?.getText(range);
          return `${uri.path.split("/").pop()}:${range.start.line + 1} ${vscode.DiagnosticSeverity[severity]} ${code.value ?? code} ${text}`;
        }),
      ),
    );

  status = async () => (await this.page.locator('[id="gofd-lang.gofd.gofd.status"]').allInnerTexts()).join().replace(/\s+/g, " ").trim();
  notifications = async () => (await this.page.locator(".notification-list-item-message").allInnerTexts()).join("\n");

  /** The plan or the report. */
  get panel() {
    return this.page.frameLocator("iframe.webview[src*='gofd-lang.gofd']").frameLocator("#active-frame");
  }

  answer = (choice) => click(this.panel.getByRole("button", { name: choice, exact: true }));
  /** The Refactor Preview. */
  get edits() {
    return this.page.locator(".bulk-edit-panel");
  }

  async review(choice) {
    await this.edits.locator(".monaco-list-row").first().waitFor();
    await click(this.edits.getByRole("button", { name: choice }));
    await this.edits.locator(".monaco-list-row").first().waitFor({ state: "hidden" });
  }

  lens = (title) => this.page.locator(".codelens-decoration").getByText(title, { exact: true }).first();
  dialog = (choice) => click(this.page.locator(".monaco-dialog-box").getByRole("button", { name: choice, exact: true }));
  pick = (text) => this.page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first().click();

  /**
   * Repeats `act` until `effect` shows, which is a locator or a function. VS Code drops its lenses
   * and code actions when the server has news, and one that is still on screen then does nothing.
   */
  #insist(act, effect) {
    const shown = typeof effect === "function" ? effect : () => effect.isVisible();
    const working = this.page.locator('[id="status.progress"]');
    return retry(async (briefly) => {
      if (!(await shown())) {
        await act(briefly);
      }
      let idleSince = Date.now();
      await eventually(async () => {
        if (await working.isVisible()) {
          idleSince = Date.now();
        }
        return (await shown()) || Date.now() - idleSince > 2 * briefly.timeout;
      }, true);
      assert.ok(await shown(), `nothing came of it: ${effect}`);
    });
  }

  useLens = (title, effect, options) => this.#insist((briefly) => this.lens(title).click({ ...briefly, ...options }), effect);

  /** Fills in the input box that has this prompt. */
  async enter(prompt, text) {
    await this.page.locator(".quick-input-message", { hasText: prompt }).waitFor();
    const input = this.page.locator(".quick-input-box input");
    await input.fill(text);
    await input.press("Enter");
  }

  /** Opens the light bulb's menu with the keyboard, and chooses from it. */
  codeAction = (title, effect) =>
    this.#insist(async (briefly) => {
      const row = this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+.");
      await row.waitFor(briefly);
      await row.hover({ ...briefly, force: true }); // a sheet covers the menu until the pointer moves
      await row.click(briefly);
    }, effect);

  /** Checks that the panel's pictures are legible, and takes a screenshot of each theme. */
  async inBothThemes(name) {
    for (const [theme, kind] of [["Default Light Modern", "light"], ["Default Dark Modern", "dark"]]) {
      await this.api((vscode, theme) => vscode.workspace.getConfiguration("workbench").update("colorTheme", theme, true), theme);
      const body = this.panel.locator(`body.vscode-${kind}`);
      await body.locator("svg text").first().waitFor();
      await eventually(async () => (await body.evaluate(leastContrast)) >= 4.5, true);
      await this.screenshot(`${name}-${kind}`);
    }
  }

  async screenshot(name) {
    if (process.env.GOFD_SCREENSHOTS) {
      await this.page.screenshot({ path: join(process.env.GOFD_SCREENSHOTS, `${name}.png`) });
    }
  }
}
