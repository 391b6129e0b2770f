import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { Planner } from "./planner.js";
import { BROWSERS, FLOWSHOP, ROOT, startBoard } from "./programs.js";

const PLANT = `${ROOT}src/test/resources/tables/saved-by-libreoffice/plant.xlsx`;
const HOSTILE = "<img src=x onerror=alert(1)>";

for (const [name, launch] of Object.entries(BROWSERS)) {
  test(`a planner's day in ${name}`, async (day) => {
    const folder = `${ROOT}target/browser/board-${name}/`;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const options = ["--folder", `${folder}kept`, "--threads", "1"];
    const [browser, first] = await Promise.all([launch(), startBoard(options)]);
    let board = first;
    day.after(() => Promise.all([browser.close(), board.stop()]));
    const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
    const page = await context.newPage();
    const planner = new Planner(page);
    /** @type {string[]} */
    const problems = [];
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("dialog", (dialog) => problems.push(dialog.message()));
    page.on("request", (request) => /^(data:|http:\/\/127.0.0.1:)/.test(request.url()) || problems.push(request.url()));
    /** The pictures are for a person to look at. @param {string} state */
    const shoot = (state) => name === "Chromium" && page.screenshot({ path: `${folder}${state}.png` });
    /** @param {string} file @param {string | Buffer} content */
    const saved = (file, content) => (writeFileSync(folder + file, content), folder + file);
    /** Each part builds on those before it, so the first to fail ends the day. @param {string} title @param {() => Promise<unknown>} steps */
    async function part(title, steps) {
      let isDone = false;
      await day.test(title, async () => {
        await steps().catch((error) =>
          page.screenshot({ path: `${folder}failed.png` }).then(() => Promise.reject(error)),
        );
        assert.deepEqual(problems, []);
        isDone = true;
      });
      assert.ok(isDone, title);
    }

    await part("broken uploads are explained, and change nothing", async () => {
      await page.goto(board.url);
      await planner.sees(".start", /Drop in a workbook .* Dairy/);
      await shoot("start");
      await planner.drop("cut-off.xlsx", readFileSync(PLANT).subarray(0, 3000));
      await planner.sees("dialog", /cut-off.xlsx has 1 mistake .* The file is damaged/);
      await shoot("damaged");
      await planner.drop("slips.csv", `job,stage,machine,duration\nA,cut,saw,${HOSTILE}\nB,cut,,5\n`);
      await planner.sees("dialog", /2 D \(duration\) '<img .* 3 C \(machine\)/);
      await shoot("mistakes");
      await planner.press("Close", "dialog");
    });

    await part("the first plan is there at once", async () => {
      await planner.upload(PLANT);
      await page.locator(".bars .label").first().waitFor();
      await shoot("planning");
      await planner.stop();
      await planner.inForce(1);
      assert.match(await planner.text(".top"), /plant Now Mon 8 Mar 06:00/);
      await shoot("plan");
    });

    await part("a drag pins an operation, as a proposal that can be undone and redone", async () => {
      await planner.pick("WO-108");
      await planner.carryTo("Laser 2", 30);
      assert.deepEqual(await page.locator(".can-take th").allInnerTexts(), ["Laser 1", "Laser 2"]);
      await shoot("drag");
      await page.mouse.up();
      await planner.proposed(/Pin WO-108, step 10 to Laser 2 at .* later/);
      await shoot("proposal");
      await planner.press("In force");
      await page.locator("path.pin").waitFor({ state: "detached" });
      await planner.accept(/Pin WO-108/, 2);
      await page.keyboard.press("Control+z");
      await planner.inForce(1);
      await planner.press("Redo");
      await planner.inForce(2);
      await planner.pick("WO-108");
      await planner.sees(".route-steps", /^10 · Laser 2 ?pinned/);
      await planner.press("Unpin step 10");
      await planner.proposed(/Unpin WO-108/);
      await planner.press("Discard");
      await planner.sees(".spoken", /discarded/);
    });

    await part("the keyboard alone moves one too, and keeps the focus", async () => {
      await planner.pick("WO-118");
      for (const key of ["Tab", "Shift+ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
      await planner.sees(".spoken", /^Laser \d, .* Enter pins it/);
      await page.keyboard.press("Enter");
      await planner.sees(".spoken", /^Proposal: Pin WO-118, step 10/);
      await page.keyboard.press("Control+Enter");
      await planner.sees(".spoken", /^Step 3 is in force/);
      assert.equal(await page.locator(".board:focus").count(), 1);
    });

    await part("orders are changed, added and cancelled, in one proposal", async () => {
      await planner.pick("WO-117");
      await planner.press("Change order");
      await shoot("form");
      await planner.send({ Quantity: "60", Due: "2027-03-08T16:00", Priority: "Low" });
      await planner.proposed(/WO-117: Quantity 60, Due Mon 8 Mar 16:00, Priority Low .* becomes? late/);
      await planner.choose("Plan", "Add an order");
      await planner.send({ Order: "WO-101", Product: "Door", Quantity: "10", Family: "Red" });
      await planner.sees("dialog .problems", /There is an order 'WO-101' already/);
      await planner.send({ Order: HOSTILE });
      await planner.proposed(/Add <img/);
      await planner.pick("WO-103");
      await planner.press("Cancel order");
      await planner.proposed(/WO-117.* Add <img.* Cancel order WO-103/);
      await shoot("orders-changed");
      await planner.pick("WO-101");
      await planner.press("Cancel order");
      await planner.proposed(/Cancel order WO-101/);
      await planner.press("Undo");
      await planner.accept(/Cancel order WO-103 (?!Cancel)/, 4);
      assert.equal(await page.locator("img").count(), 0);
    });

    await part("the floor reports", async () => {
      // Wherever the search and the drags have put these steps, they must keep clear of this morning's news.
      for (const [order, Machine, Start] of [
        ["WO-108", "Laser 2", "2027-03-09T07:00"],
        ["WO-118", "Laser 1", "2027-03-10T07:00"],
        ["WO-119", "Laser 1", "2027-03-10T14:00"],
      ]) {
        await planner.pick(order);
        await planner.press("Move step 10");
        await planner.send({ Machine, Start });
        await planner.proposed(new RegExp(`Pin ${order}`));
      }
      await planner.choose("Report", "Move now");
      await planner.send({ "Now is": "2027-03-08T09:00" });
      await planner.sees(".panel", /taken as done/);
      await planner.choose("Report", "A breakdown");
      await planner.send({ Machine: "Laser 1", Until: "2027-03-08T13:00" });
      await planner.proposed(/Laser 1 is down from Mon 8 Mar 09:00 to 13:00/);
      await planner.choose("Report", "An absence");
      await planner.send({ Crew: "Welders" });
      await planner.proposed(/Welders: 1 away/);
      await shoot("breakdown");
      await planner.accept(/Move now/, 5);
      await planner.pick("WO-119");
      await planner.press("Report step 10");
      await planner.send({ "The work is": "Part of the way along", On: "Laser 2", "Pieces done": "400" });
      await planner.accept(/400 pieces along/, 6);
      await planner.pick("WO-119");
      await planner.sees(".route-steps", /^10 · Laser 2 ?running Mon 8 Mar 09:00 – 09:45/);
      const list =
        "machine,job,step,start,end,request,actual end,row key\nLaser 2,WO-119,10,0,0,plant,2027-03-08 09:40,\n";
      await planner.drop("filled.csv", list);
      await planner.accept(/Take the reports of filled.csv/, 7);
      assert.match(await planner.text(".clock"), /09:40/);
    });

    await part("questions are answered, and a promise adds the order", async () => {
      await planner.choose("Ask", "Why is an order late");
      await planner.sees(".panel", /WO-1\d\d .* late Why it is late \w+/);
      await shoot("why");
      await planner.choose("Ask", "What would help");
      await planner.sees(".decision", /Trying what might help/);
      await page.waitForTimeout(1000);
      await planner.press("Stop");
      await planner.sees(".panel h2", /What would help/);
      await shoot("advice");
      await planner.choose("Ask", "When could we deliver");
      await planner.send({ Order: "Q-1", Product: "Frame", Quantity: "30", Family: "White" });
      await planner.sees(".panel", /When Q-1 could be ready .* In the gaps/);
      await shoot("quote");
      await planner.press(/^Promise/);
      await planner.accept(/Add Q-1, promised for/, 8);
      await planner.pick("Q-1");
      await planner.sees(".panel", /on time/);
    });

    await part("a second tab sees the same, and a stale form overwrites nothing", async () => {
      await planner.choose("Report", "Move now");
      const other = new Planner(await context.newPage());
      await other.page.goto(board.url);
      await other.inForce(8);
      await other.press("Undo");
      await other.inForce(7);
      await other.press("Redo");
      await other.inForce(8);
      await other.page.close();
      await planner.sees(".toast", /changed in another window/);
      await planner.send({ "Now is": "2027-03-09T09:00" });
      await planner.sees("dialog .problems", /changed in another window, so this was not done/);
      await shoot("stale");
      await page.keyboard.press("Escape");
      assert.equal(await planner.text(".decision"), "");
    });

    await part("a killed server comes back to the plan in force", async () => {
      await page.getByRole("tab", { name: "Orders" }).click();
      await page.getByLabel("Late only").uncheck();
      const before = await planner.text(".panel");
      await board.stop("SIGKILL");
      await page.locator(".offline").waitFor();
      await shoot("offline");
      board = await startBoard(options, board.port);
      await page.locator(".offline").waitFor({ state: "hidden" });
      assert.equal(await planner.text(".panel"), before);
      await planner.press("Undo");
      await planner.inForce(7);
      await page.reload();
      await planner.press("Redo");
      await planner.inForce(8);
      assert.equal(await planner.text(".panel"), before);
      await page.getByRole("tab", { name: "History" }).click();
      await shoot("history");
    });

    await part("what is handed out passes the check", async () => {
      await planner.choose("Hand out", "Print each machine's list");
      await page.locator("summary", { hasText: "Laser 2" }).click();
      await planner.sees("details[open]", /plant, step 8, as of Mon 2027-03-08 09:40 .* done .* WO-119/);
      await shoot("lists");
      if (name === "Chromium") {
        await page.evaluate(() => (window.print = () => {}));
        await planner.press("Print every list");
        const pdf = await page.pdf({ path: `${folder}lists.pdf`, preferCSSPageSize: true });
        assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length, await page.locator("details").count());
      }
      await planner.press("Back to the plan", ".handout");
      const links = await page
        .locator("#hand-menu a")
        .evaluateAll((all) => all.map((a) => [a.getAttribute("download"), a.getAttribute("href")]));
      const files = [];
      for (const [file, href] of links)
        files.unshift(saved(String(file), Buffer.from(await (await fetch(board.url + href)).arrayBuffer())));
      assert.match(execFileSync(FLOWSHOP, ["check", ...files], { encoding: "utf8" }), /The schedule can be run/);
    });

    await part("unknown headings are matched on the page", async () => {
      await planner.drop(
        "export.csv",
        "Auftrag;Vorgang;Arbeitsplatz;Dauer\nA1;10;Säge;30\nA1;20;Presse;45\nA2;10;Säge;20\n",
      );
      await planner.sees("dialog", /Match your headings/);
      assert.equal(await page.getByLabel("Auftrag means").inputValue(), "order");
      await shoot("headings");
      await planner.send({});
      await planner.proposed(/Plan export.csv/);
      assert.match(await planner.text(".board"), /Säge .* Presse/);
      await shoot("other-file");
      await planner.choose("Report", "Move now");
      await planner.send({ "Now is": "2099-01-01T06:00" });
      await planner.sees(".blank", /All work is done/);
      await shoot("all-done");
      await planner.press("Discard");
    });

    await part("a newer list of orders carries the plan on", async () => {
      await planner.drop("orders.csv", "Order,Product,Quantity,Family\nWO-108,Shelf,240,Grey\nWO-200,Door,5,Red\n");
      await planner.sees(".decision", /Update the plan from orders.csv/);
      await planner.stop();
      await planner.proposed(/open orders leave the plan/);
      await planner.sees(".panel", /New ?1 .* WO-200 .* Leave the plan.* Q-1/);
      await shoot("update");
      await planner.pick("WO-108");
      await planner.sees(".route-steps", /^10 · Laser 2 ?pinned/);
      await planner.press("Discard");
    });

    await part("it fits a tablet", async () => {
      await planner.pick("Q-1");
      await planner.press("Move step 30");
      await planner.send({ Start: "2027-03-08T09:45" });
      await planner.proposed(/It breaks the pin of/);
      for (const [width, height] of [
        [1024, 768],
        [768, 1024],
        [390, 800],
      ]) {
        await page.setViewportSize({ width, height });
        await shoot(`breach-${width}`);
        assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= width);
      }
    });
  });
}
