// One VS Code serves all of these, since a start is slow. It begins in Restricted Mode.
import { after, afterEach, before, describe } from "node:test";
import { connecting } from "./connecting.mjs";
import { drawing } from "./drawing.mjs";
import { editing } from "./editing.mjs";
import { migrating } from "./migrating.mjs";
import { rewriting, starting } from "./rewriting.mjs";
import { login } from "./support.mjs";
import { prepareTraps, trusting } from "./trusting.mjs";
import { Workbench } from "./workbench.mjs";

const code = new Workbench();

before(async () => {
  prepareTraps(code);
  code.write(".gitignore", "*.cypher\n"); // one test's sample is not another's application
  await code.start({ NEO4J_URI: login.uri, NEO4J_USERNAME: login.username, NEO4J_PASSWORD: login.password });
});
after(() => code.stop());
afterEach(async (t) => {
  if (!t.passed) {
    t.diagnostic(`status: ${await code.status()}; notifications: ${await code.notifications()}`);
    await code.screenshot(`failed-${t.name.replace(/\W+/g, "-")}`);
  }
  await code.clear();
});

const options = { timeout: 1_800_000 };
describe("starting", options, () => starting(code));
describe("trust", options, () => trusting(code));
describe("editing", options, () => editing(code));
describe("drawing", options, () => drawing(code));
describe("rewriting", options, () => rewriting(code));
describe("migrating", options, () => migrating(code));
describe("connecting", options, () => connecting(code));
