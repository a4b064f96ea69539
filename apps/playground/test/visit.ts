import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Page } from "playwright-core";
import { CLI, folderWith } from "../../cli/test/cell.js";

/** What a user does on the page. Each step ends once the page has nothing left to do. */
export class Visit {
  /** Every address that the page or its workers asked for. */
  readonly requests: string[] = [];

  constructor(readonly page: Page) {}

  async settled() {
    // A frame later, since the page redraws only after the event that changed it.
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    const idle = '[data-busy="false"]:not([data-keeping="saving"])';
    await this.page.locator(idle).waitFor({ state: "attached" });
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label: string) {
    return this.page.getByLabel(label, { exact: true });
  }

  machine(name: string) {
    return this.page.locator(`[data-machine="${name}"]`);
  }

  cell(name: string) {
    const heading = this.page.getByRole("heading", { name });
    return this.page.locator("[data-cell]", { has: heading });
  }

  summary() {
    return this.page.getByRole("region", { name: "Result" }).innerText();
  }

  /** The figure under a label of the summary. */
  async figure(label: string) {
    const text = await this.page.locator(`dt:text-is("${label}") + dd`).innerText();
    return Number(text.replaceAll(",", ""));
  }

  async press(name: string) {
    await this.button(name).click();
    await this.settled();
  }

  async go(view: string) {
    await this.page.getByRole("link", { name: view, exact: true }).click();
    await this.page.locator(`a[aria-current="true"]:text-is("${view}")`).waitFor();
    await this.settled();
  }

  async unfold(title: string) {
    await this.page.locator("summary", { hasText: title }).first().click();
  }

  async set(label: string, value: string | number) {
    await this.field(label).fill(String(value));
    await this.field(label).press("Enter");
    await this.settled();
  }

  async select(label: string, value: string) {
    await this.field(label).selectOption(value);
    await this.settled();
  }

  async tick(label: string) {
    await this.field(label).first().click();
    await this.settled();
  }

  /** Hands over a file, and does not wait for what follows. */
  async hand(button: string, name: string, content: string | Uint8Array) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button(button).click();
    await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  async choose(button: string, name: string, content: string | Uint8Array) {
    await this.hand(button, name, content);
    await this.settled();
  }

  async download(button: string | RegExp) {
    const started = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name: button }).click();
    const download = await started;
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** The layout on show, as the JSON download has it. */
  async result() {
    await this.go("Export");
    const { bytes } = await this.download(/^JSON/);
    await this.go("Cells");
    return JSON.parse(String(bytes));
  }

  /** Downloads the files that the shown command reads, and runs it in a shell. */
  async runCommand() {
    await this.go("Export");
    const cwd = folderWith();
    for (const needed of await this.page.locator(".needs button").allInnerTexts()) {
      const { name, bytes } = await this.download(needed);
      writeFileSync(join(cwd, name), bytes);
    }
    const text = await this.page.locator(".command").innerText();
    await this.go("Cells");
    const script = `node=$1 cli=$2; cell() { "$node" "$cli" "$@"; }; ${text} --json`;
    const { stdout } = await promisify(execFile)(
      "sh",
      ["-c", script, "sh", process.execPath, CLI],
      { cwd, maxBuffer: 2 ** 26 },
    );
    return { text, result: JSON.parse(stdout) };
  }
}
