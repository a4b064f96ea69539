import { LIMITS } from "@cell/io";
import { describe, expect, test } from "vitest";
import { read, refusal, routes, warnings } from "./read.js";

const CLEAN = "part,demand,route\nP1,5,Säge > Drill\nP2,1200,Drill > Mill\n";
const EXPECTED = ["P1 5: Säge > Drill", "P2 1200: Drill > Mill"];
const bytes = (text: string, encoding: BufferEncoding) => Buffer.from(text, encoding);

describe("a file saved another way reads the same", () => {
  test.each<[string, string | Uint8Array]>([
    ["byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16", bytes(`\ufeff${CLEAN}`, "utf16le")],
    ["UTF-16, big-endian and unmarked", bytes(CLEAN, "utf16le").swap16()],
    ["Windows-1252", bytes(CLEAN, "latin1")],
    ["decomposed accents", CLEAN.normalize("NFD")],
    ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["a sep= line", `sep=^\n${CLEAN.replaceAll(",", "^")}`],
    ["spaces before quotes", CLEAN.replace("1200", ' "1,200"')],
    ["text formulas", CLEAN.replace("P1", '="P1"')],
    [
      "aligned columns",
      "part   demand  route\nP1     5       Säge > Drill\nP2     1200    Drill > Mill\n",
    ],
    ["single spaces", "part demand route\nP1 5 Säge Drill\nP2 1200 Drill Mill\n"],
    ["routes that run on", "part,demand,route\nP1,5,Säge,Drill\nP2,1200,Drill,Mill\n"],
    [
      "a boxed list",
      "Routings, plant 1\n-------\n|part|demand|route|\n|---|---|---|\n|P1|5|Säge > Drill|\n|P2|1.200,000|Drill > Mill|\n-------\n",
    ],
    ["a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ["a heading with dates", `From:,2026-01-01,To:,2026-03-31\n${CLEAN}`],
    [
      "units, pages and totals",
      "Routings\npart,demand,route\n,pcs,\nP1,5,Säge > Drill\nP1 Total,5,\nPage 1 of 2\nRoutings\npart,demand,route\nP2,1200,Drill > Mill\nGrand Total,1205,\n(2 rows affected)\n",
    ],
  ])("%s", async (_, content) => {
    expect(await routes(content)).toEqual(EXPECTED);
  });

  test("Windows-1252 has its own signs where Latin-1 has controls", async () => {
    expect(await routes(bytes("part,route\nP,\x8aaw > C\x9cur\n", "latin1"))).toEqual([
      "P 1: Šaw > Cœur",
    ]);
  });

  test("one stray byte does not spoil UTF-8", async () => {
    const mixed = Buffer.concat([bytes(CLEAN, "utf8"), bytes("P3,1,Säge > Mill\n", "latin1")]);
    expect((await read(mixed)).plant.machines).toHaveLength(3);
  });

  test("another code page needs its name", async () => {
    const cyrillic = bytes("part,route\nP,\xcf\xe8\xeb\xe0 B\n", "latin1");
    expect((await refusal(cyrillic)).message).toContain("--encoding");
    expect(await routes(cyrillic, { encoding: "windows-1251" })).toEqual(["P 1: Пила > B"]);
  });

  test("a part may be called Total", async () => {
    expect(await routes("part,demand,route\nTotal,5,A B\n")).toEqual(["Total 5: A > B"]);
  });
});

describe("a column's decimal mark", () => {
  const demands = async (separator: string, values: string[], options = {}) => {
    const rows = values.map((value, place) => [`P${place}`, `"${value}"`, "A B"].join(separator));
    const { plant } = await read(
      [["part", "demand", "route"].join(separator), ...rows].join("\n"),
      options,
    );
    return plant.routes.map(({ demand }) => demand);
  };

  test.each<[string, string[], number[]]>([
    [",", ["2,506", "75"], [2506, 75]],
    [",", ["2.506", "75"], [2.506, 75]],
    [",", ["2,506", "7,5"], [2.506, 7.5]],
    [",", ["1,00,000", "1e3", "12 pcs", "-"], [100000, 1000, 12, 0]],
    [";", ["2.506", "75"], [2506, 75]],
    [";", ["2.506", "0.125"], [2.506, 0.125]],
    [";", ["75,000", "1.200,000"], [75, 1200]],
    [";", ["1\u202f234,5", "1'000"], [1234.5, 1000]],
    ["\t", ["2,506", "75"], [2506, 75]],
  ])("under %j, %j", async (separator, values, expected) => {
    expect(await demands(separator, values)).toEqual(expected);
  });

  test("is asked for where it is in doubt", async () => {
    await expect(demands(";", ["2,506", "75"])).rejects.toThrow("--decimal");
    expect(await demands(";", ["2,506", "75"], { decimal: "point" })).toEqual([2506, 75]);
    await expect(demands(";", ["2,5", "7.5"])).rejects.toThrow(/row 2.*row 3/);
    expect(await warnings("part;demand;route\nP;2.506;A B\n")).toContain("read as 2506");
  });
});

describe("bad input names its place", () => {
  test.each<[string | Uint8Array, RegExp]>([
    ["part,demand,route\n\nP,-4,A B\n", /plant.csv, row 3, column "demand".*"-4" is negative/],
    ["part,demand,route\nP,1e999,A B\n", /row 2.*too large/],
    ["part,demand,route\nP,0x10,A B\n", /not a number/],
    ["part,demand,route\nP,5,A B\nQ,,A B\n", /row 3.*has no demand/],
    ["part,demand,batch,route\nP,5,0,A B\n", /batch "0" is zero/],
    ["part,demand,route\nP,2,506,A B\nQ,5,B C\n", /row 2.*4 fields/],
    [
      "part,demand,route\nP,2,506,Saw,Mill\nQ,5,Saw,Mill\nR,5,Mill,Saw\n",
      /row 2.*cut at its comma/,
    ],
    ["part,step,machine,demand\nP,10,A,2,506\n", /row 2.*"506"/],
    ['part,demand,route\nP,5,"A B\nQ,4,B C\n', /row 2.*quote/],
    ["part,step,machine\nP,10,#N/A\n", /error value/],
    ["part,route\nP,2003-01-02\n", /turned into a date/],
    ["part,step,colour\nP,10,red\n", /no machine.*"colour"/],
    ["part,route\n", /empty/],
    [bytes("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "latin1"), /\.xls.*save it as \.xlsx/],
    [
      bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0\x08\x06\0\0\0\x01\x02", "latin1"),
      /save it as/,
    ],
    ["<html><table></table></html>", /web page/],
  ])("%j", async (content, message) => {
    expect((await refusal(content)).message).toMatch(message);
  });

  test("rows that a stray quote swallows are reported", async () => {
    expect(await warnings('part,route,note\nP,A B,"big\nQ,B C,12"\n')).toContain("stray quote");
  });

  test("past the limits", async () => {
    expect((await refusal(`part,route\n${"P,A\n".repeat(LIMITS.rows)}`)).message).toContain(
      "4,000,000 rows",
    );
    const route = Array.from({ length: LIMITS.machines + 1 }, (_, machine) => `M${machine}`).join(
      " ",
    );
    expect((await refusal(`part,route\nP,${route}\n`)).message).toContain("50,000 machines");
  });
});

describe("names", () => {
  test("are merged by case, spacing and Unicode form, under the commonest spelling", async () => {
    const text = "part,route\nP,cnc  mill > A\nQ,CNC Mill > Ａ\nR,A > CNC Mill\n";
    expect((await read(text)).plant.machines.map(({ name }) => name)).toEqual(["CNC Mill", "A"]);
    expect(await warnings(text)).toContain('"cnc mill"');
  });

  test("stay text", async () => {
    const text = "part,route\nP,0041 > 41 > __proto__ > <script> > =1+1\n";
    expect(await routes(text)).toEqual(["P 1: 0041 > 41 > __proto__ > <script> > =1+1"]);
    expect(await warnings(text)).toContain('"0041" / "41"');
  });

  test("lose their control characters", async () => {
    expect(await routes("part,route\nP,\x1b[31mA\x1b[0m > B\x07\0\n")).toEqual(["P 1: A > B"]);
  });
});
