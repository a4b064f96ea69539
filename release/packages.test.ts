import { createHash } from "node:crypto";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { blocks, PACKAGES, ROOT, read, tarball, User } from "./user.js";

const user = new User();
const pages = [
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
  "README.md",
];
const snippets = pages.flatMap((page) =>
  blocks(read(ROOT, page), "ts").map((code, index) => ({
    page,
    code,
    file: `${page.replace(/\W/g, "-")}-${index}`,
  })),
);

beforeAll(() => {
  user.install(...PACKAGES.map(tarball), tarball("cli"), "@types/node@20");
  cpSync(join(ROOT, "examples"), join(user.home, "examples"), { recursive: true });
  for (const { file, code } of snippets) user.write(`${file}.ts`, code);
  user.compile(...snippets.map(({ file }) => `${file}.ts`));
});
afterAll(() => user.leave());

test.each([...PACKAGES, "cli"])(
  "@cell/%s passes publint, and has a licence and a README",
  (name) => {
    user.tool("publint", "run", "--strict", tarball(name));
    const files = user.run("tar", "-tzf", tarball(name)).split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/LICENSE", "package/README.md"]));
  },
);

test.each(PACKAGES)("the types of @cell/%s resolve, and its README has an example", (name) => {
  user.tool("attw", "--profile", "esm-only", "--no-definitely-typed", tarball(name));
  expect(snippets.map(({ page }) => page)).toContain(`packages/${name}/README.md`);
});

test("a program written against release 0.1.0 still compiles and runs", () => {
  const program = read(ROOT, "release/fixtures/program-0.1.0.ts");
  // If this program fails, mend the packages. The digest keeps it from being edited instead.
  expect(createHash("sha256").update(program).digest("hex").slice(0, 16)).toBe("9d09df18b2dd37bd");
  user.write("released.ts", program);
  user.compile("released.ts");
  user.run("node", "released.js");
});

test.each(snippets)("an example in $page runs", ({ file }) => {
  user.run("node", `${file}.js`);
});
