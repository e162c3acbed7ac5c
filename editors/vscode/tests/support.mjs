// Waiting, fixtures and the test database.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";

/** Ends a test that would otherwise hang. It measures nothing. */
export const timeout = 180_000;

/** Waits until `read` gives `want`, or something that matches it if it is a regular expression. */
export async function eventually(read, want) {
  for (const deadline = Date.now() + timeout; ; await setTimeout(50)) {
    const got = await Promise.resolve().then(read).catch((error) => error);
    if (!(got instanceof Error) && (want instanceof RegExp ? want.test(got) : isDeepStrictEqual(got, want))) {
      return;
    }
    if (Date.now() > deadline) {
      throw new Error(`got ${got instanceof Error ? got : JSON.stringify(got)}, want ${want instanceof RegExp ? want : JSON.stringify(want)}`);
    }
  }
}

/** Repeats `attempt` until it does not throw. It gets the options for a wait that may come to nothing. */
export const retry = (attempt) => eventually(() => attempt({ timeout: 10_000 }).then(() => true), true);

/** Clicks once. VS Code may redraw or move a button between the press and the release, and then that was no click. */
export const click = (locator) =>
  eventually(async () => {
    const element = await locator.elementHandle();
    const seen = await element.evaluateHandle((element) => {
      const seen = { click: false };
      element.addEventListener("click", () => (seen.click = true), { capture: true });
      return seen;
    });
    await element.click();
    return seen.evaluate(({ click }) => click).catch(() => true); // the click has closed its page
  }, true);

export const login = {
  uri: process.env.NEO4J_TEST_URI,
  username: process.env.NEO4J_TEST_USERNAME ?? "neo4j",
  password: process.env.NEO4J_TEST_PASSWORD,
};

export const fixture = (name) => readFileSync(join(process.env.GOFD_TEST_DATA, name), "utf8");
export const database = (...args) => execFileSync(process.env.GOFD_TEST_DB, args, { encoding: "utf8" });
export const dump = () => database(fixture("dump.cypher"));

/** Runs `body` while every node is locked, so that a run stalls when it writes. */
export async function whileLocked(body) {
  const holder = spawn(process.env.GOFD_TEST_DB, ["hold", "MATCH (n) SET n.held = true"], { stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(holder, "exit");
  await Promise.race([once(holder.stdout, "data"), ended]);
  try {
    await body();
  } finally {
    holder.stdin.end();
    await ended;
  }
}

/** The least contrast between a picture's text and the page, as WCAG measures it. */
export function leastContrast(body) {
  const style = (element) => body.ownerDocument.defaultView.getComputedStyle(element);
  // A mixed colour is given as color(srgb …), from 0 to 1.
  const luminance = (colour) =>
    colour.match(/[\d.]+/g).slice(0, 3).reduce((sum, channel, i) => sum + [0.2126, 0.7152, 0.0722][i] * ((channel / (colour.startsWith("color") ? 1 : 255) + 0.055) / 1.055) ** 2.4, 0.05);
  const ground = luminance(style(body).backgroundColor);
  const inks = [...body.querySelectorAll("svg text:not(.fill-paper)")].map((text) => luminance(style(text).fill));
  return Math.min(...inks.map((ink) => Math.max(ink / ground, ground / ink)));
}
