// Tries a login in a server of its own, so that a wrong one never replaces one that works.
import { spawn } from "node:child_process";
import { once } from "node:events";
import type { CancellationToken } from "vscode";
import { createMessageConnection } from "vscode-languageclient/node";
import { environmentFor, type Login } from "./credentials.ts";
import type { Attempt } from "./protocol.ts";

/** Resolves to undefined if it is cancelled. */
export async function probe(program: string, login: Login, cancellation: CancellationToken): Promise<Attempt | undefined> {
  const server = spawn(program, ["lsp"], { env: environmentFor(login, process.env), stdio: ["pipe", "pipe", "ignore"] });
  await once(server, "spawn");
  const connection = createMessageConnection(server.stdout, server.stdin);
  // Disposing rejects the request that is waiting.
  const listeners = [connection.onClose(() => connection.dispose()), cancellation.onCancellationRequested(() => connection.dispose())];
  connection.listen();
  try {
    await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {}, initializationOptions: { connectHelp: "Choose Edit" } });
    return await connection.sendRequest<Attempt>("gofd/connection");
  } catch (error) {
    if (cancellation.isCancellationRequested) {
      return undefined;
    }
    throw error;
  } finally {
    for (const disposable of [...listeners, connection]) {
      disposable.dispose();
    }
    server.kill();
  }
}
