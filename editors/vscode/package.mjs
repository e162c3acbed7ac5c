// Builds gofd-PLATFORM.vsix with the server inside. GOOS and GOARCH choose another platform.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";

// The tests build a copy of this folder, outside the checkout.
const root = resolve(process.env.GOFD_SOURCE ?? "../..");
const go = (...args) =>
  execFileSync("go", args, { cwd: root, env: { ...process.env, CGO_ENABLED: "0" }, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const lines = (text) => text.split(/\r?\n/).filter(Boolean);

const [os, arch] = lines(go("env", "GOOS", "GOARCH"));
const target = `${{ windows: "win32" }[os] ?? os}-${{ amd64: "x64", arm: "armhf" }[arch] ?? arch}`;

rmSync("bin", { recursive: true, force: true });
go("build", "-trimpath", "-ldflags=-s -w", "-o", resolve("bin", os === "windows" ? "gofd.exe" : "gofd"), "./cmd/gofd");
cpSync(join(root, "LICENSE"), "LICENSE");
for (const name of ["parcels.gofd", "parcels.jsonl", "courier/courier.py"]) {
  cpSync(join(root, "examples", name), join("example", basename(name)));
}

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});

// The licences of what is bundled ask to be passed on with it. One stands only at the top of a source file.
const headed = "internal/javacompat/jsmath.go";
function writeNotices(path, source, libraries) {
  const licences = [...libraries].flatMap(([name, folder]) => {
    const files = readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile() && /^(licen[cs]e|notice|copying)/i.test(file.name));
    if (files.length === 0) console.warn(`Found no licence of ${name} in ${folder}. Add it before you pass the package on.`);
    const texts = files.map((file) => readFileSync(join(folder, file.name), "utf8"));
    if (name.startsWith("github.com/d2lang/elk-go@")) texts.push(readFileSync(join(folder, headed), "utf8").split(/^package /m)[0]);
    return texts.map((text) => `==== ${name} ====\n\n${text}`);
  });
  writeFileSync(path, [`The source of each library is published as ${source}.`, ...licences].join("\n\n"));
}
const modules = lines(go("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}}\t{{.Dir}}{{end}}{{end}}", "./cmd/gofd"));
writeNotices("bin/THIRD-PARTY.txt", "the Go module in its heading", new Map([["Go", go("env", "GOROOT").trim()], ...modules.map((line) => line.split("\t"))]));
const packages = Object.keys(metafile.inputs).map((input) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)).filter(Boolean);
writeNotices("dist/THIRD-PARTY.txt", "the npm package in its heading", new Map(packages.map(([folder, name]) => [name, folder])));

await createVSIX({ packagePath: `gofd-${target}.vsix`, target, dependencies: false, allowMissingRepository: true });
