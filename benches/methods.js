// Each method's time around the sizes where the quickest one changes, beside the method that the engine chooses.
// The constants in the cost functions of src/math come from this table.
import { time, withSite } from "./site.js";

const METHODS = ["naive", "sieve", "shift", "multipoint", ""];

await withSite(async (open) => {
  const page = await open("calculator");
  for (const p of ["998244353", "1e9+7", "999999999989", "2^61-1"]) {
    console.log(`\nmod ${p}: microseconds a query\n${["n", ...METHODS].map((name) => (name || "chosen").padStart(11)).join("")}`);
    for (const n of [1e4, 3e4, 1e5, 3e5, 1e6, 1e7, 1e8]) {
      const row = [String(n)];
      for (const method of METHODS) {
        // One query a run, since the engine answers a batch from a shared table. The worker times it.
        const times = [];
        for (let run = 0; run < (n < 1e7 ? 9 : 1); run++) {
          await time(page, `${n + run}! mod ${p}${method && ` by ${method}`}`);
          times.push(String(await page.locator(".details > .about-value + span").textContent()));
        }
        const micro = times.map((text) => Number(/[\d.]+/.exec(text)?.[0]) * (text.endsWith("µs") ? 1 : text.endsWith("ms") ? 1e3 : 1e6));
        row.push(String(Math.round(Math.min(...micro))) + (method ? "" : ` ${times[0].split(",")[0]}`));
      }
      console.log(row.map((cell) => cell.padStart(11)).join(" "));
    }
  }
});
