import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test as base } from "@playwright/test";
import { unzipSync } from "fflate";
import { serve } from "../../scripts/lib/server.js";
import { expect, settled } from "./lab.js";

const LINK = "#/multiply?x=12&y=34&at=end";

/** A host outside the checkout, with the release archive unpacked two folders down. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const root = await mkdtemp(join(tmpdir(), "recursion-lab-"));
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync("dist/recursion-lab.zip")))) {
      mkdirSync(dirname(join(root, "course", name)), { recursive: true });
      writeFileSync(join(root, "course", name), bytes);
    }
    const server = await serve(root);
    await use({ folder: join(root, "course/recursion-lab"), url: `${server.url}course/recursion-lab/`, close: server.close });
    server.close();
    rmSync(root, { recursive: true });
  },
});

const expectProduct = (page) => expect(page.getByTestId("result")).toHaveAttribute("data-value", "408");

test("the archive runs from a sub-path, asks no other origin and carries its licences", async ({ page, context, host }) => {
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  await page.goto(host.url + LINK);
  await expectProduct(page);
  expect(requests.filter((url) => !url.startsWith(host.url))).toEqual([]);
  expect(readFileSync(join(host.folder, "LICENSE-crates.txt"), "utf8")).toMatch(/^num-bigint [^]*^yew |^yew [^]*^num-bigint /m);
  for (const font of ["Inter", "JetBrains-Mono", "STIX-Two-Math"]) {
    expect(readFileSync(join(host.folder, `fonts/LICENSE-${font}.txt`), "utf8")).toContain("SIL Open Font License");
  }
});

for (const file of ["index.html", "recursion-lab.html"]) {
  test(`the policy of ${file} blocks an injected script`, async ({ page, host }) => {
    await page.goto(host.url + file + LINK);
    await expectProduct(page);
    const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    expect(policy).not.toMatch(/'unsafe-(inline|eval)'/);
    const ran = await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
      return "ran" in window;
    });
    expect(ran).toBe(false);
  });
}

test("a new deployment shows on the next load, and then works offline", async ({ page, host }) => {
  await page.goto(host.url + LINK);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  for (const [file, from, to] of [["index.html", "<body>", '<body id="second">'], ["worker.js", '"version":"', '"version":"second']]) {
    writeFileSync(join(host.folder, file), readFileSync(join(host.folder, file), "utf8").replace(from, to));
  }
  await page.reload();
  await expect(page.locator("#second")).toBeVisible();
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.stringContaining("second")]);

  host.close();
  await page.reload();
  await expectProduct(page);
  await expect(page.locator("#second")).toBeVisible();
  await page.getByRole("link", { name: "Compare" }).click();
  await settled(page);
});

test("the single file opens from a disk, alone", async ({ page }) => {
  const copy = test.info().outputPath("lab.html");
  cpSync("dist/recursion-lab.html", copy);
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(`file://${resolve(copy)}${LINK}`);
  await expectProduct(page);
  await page.locator("[name=x]").fill("2");
  await expect(page).toHaveURL(/x=2&/);
  expect(await page.evaluate(async () => (await document.fonts.load('1em "Lab Math"')).length)).toBe(1);
  expect(errors).toEqual([]);
});

test.describe("the page is never blank", () => {
  test.use({ serviceWorkers: "block" });
  const expectNotice = async (page, text) => {
    await expect(page.locator("#notice").getByText(text)).toBeVisible();
    expect(page.url()).toContain(LINK);
  };

  test("while loading, or when loading fails", async ({ page, host }) => {
    const held = new Promise((hold) => page.route("**/*.wasm", hold));
    await page.goto(host.url + LINK, { waitUntil: "domcontentloaded" });
    await expectNotice(page, "Loading");
    await (await held).abort();
    await expectNotice(page, "could not be loaded");
  });

  test("without WebAssembly", async ({ page, host }) => {
    await page.addInitScript(() => delete window.WebAssembly);
    await page.goto(host.url + LINK);
    await expectNotice(page, "this browser lacks");
  });

  test("after a panic", async ({ page, host }) => {
    await page.goto(host.url + LINK);
    await settled(page);
    // Yew panics when the browser will not make an element.
    await page.evaluate(() => {
      document.createElement = Node.prototype.cloneNode = Node.prototype.insertBefore = () => {
        throw new Error("refused");
      };
    });
    await page.keyboard.press("?");
    await expectNotice(page, "Something went wrong");
  });
});
