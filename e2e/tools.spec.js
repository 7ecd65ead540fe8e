// How scripts/lib takes a released binary, from a release that is made here.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";

/** Runs `need_tool` for a release whose listed hash is changed by `listed`. It has no other source. */
function install(listed) {
  const info = test.info();
  const [folder, archive, list, cache] = ["tool-1.0", "tool.tar.gz", "releases.txt", "cache"].map((name) => info.outputPath(name));
  mkdirSync(folder);
  writeFileSync(`${folder}/sample-tool`, "#!/bin/sh\necho sample-tool 1.0\n", { mode: 0o755 });
  execFileSync("tar", ["-czf", archive, "-C", info.outputDir, "tool-1.0"]);
  const system = ["-s", "-m"].map((flag) => String(execFileSync("uname", [flag])).trim()).join("-");
  writeFileSync(list, `sample-tool 1.0 ${system} ${listed(createHash("sha256").update(readFileSync(archive)).digest("hex"))} ${pathToFileURL(archive)}\n`);
  const script = `set -euo pipefail; . scripts/lib/tools.sh; RELEASES=$1; LOGS=$2
    from_conda() { false; }; from_source() { say Compiling; }; need_tool sample-tool 1.0`;
  const { stderr } = spawnSync("bash", ["-c", script, "-", list, info.outputPath("logs")], { encoding: "utf8", env: { ...process.env, FINITA_CACHE: cache } });
  return { said: stderr, isInstalled: existsSync(`${cache}/bin/sample-tool`) };
}

test("a release with the listed hash is installed, in one line", () => {
  expect(install((hash) => hash)).toEqual({ said: expect.stringMatching(/^==> Downloading sample-tool 1.0 … \d+ s\n$/), isInstalled: true });
});

test("a release with another hash is refused, and the tool is compiled", () => {
  expect(install(() => "0".repeat(64))).toEqual({ said: expect.stringMatching(/failed\n.*SHA-256 is \w+, and not 0+\n==> Compiling\n$/), isInstalled: false });
});

test("each tool that the build pins has its releases listed", () => {
  const bindgen = readFileSync("Cargo.lock", "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];
  const trunk = readFileSync("scripts/lib/tools.sh", "utf8").match(/TRUNK_VERSION=(.*)/)[1];
  const listed = readFileSync("scripts/lib/releases.txt", "utf8").match(/^\w\S* \S+/gm);
  expect([...new Set(listed)]).toEqual([`trunk ${trunk}`, `wasm-bindgen ${bindgen}`]);
});
