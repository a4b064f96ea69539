import { describe, expect, test } from "vitest";
import { matchHeader } from "../src/table/match-header.js";
import { SYNONYMS } from "../src/table/synonyms.js";
import { read, refusal, routes, warnings } from "./read.js";

describe("an export's own headers", () => {
  // Each gives the part, the step, the machine and the demand, in that order.
  test.each([
    "MATNR,VORNR,ARBPL,MGVRG",
    "MAPL-MATNR,PLPO-VORNR,CRHD-ARBPL,AFKO-GAMNG",
    "Material Number,Operation/Activity,Work center,Operation Quantity (MEINH)",
    "ASSEMBLY_ITEM,OPERATION_SEQ_NUM,DEPARTMENT_CODE,SCHEDULED_QUANTITY",
    "Item No.,Operation No.,Work Center No.,Input Quantity",
    "ItemId,OprNum,WrkCtrId,QtySched",
    "Item number,Oper. No.,Costing resource,Quantity",
    "JobHead_PartNum,JobOper_OprSeq,JobOpDtl_ResourceGrpID,JobHead_ProdQty",
    "Part.PartNum,PartOpr.OprSeq,PartOpr.OpCode,Calculated_AnnualQty",
    "product_tmpl_id,operation_ids/sequence,operation_ids/workcenter_id,product_qty",
    "Product/Display Name,Operations/Sequence,Operations/Work Center/Name,Quantity",
    "Item,Sequence ID (Operations),Workstation (Operations),Quantity",
    "Teile-Nr.,Arbeitsgang,Maschine,Stückzahl",
    "Artikelnummer,AG-Nr,Arbeitsplatz,Jahresbedarf [Stk]",
    "Code article,N° d'opération,Poste de charge,Quantité",
    "Référence,Phase,Centre de charge,Qté annuelle",
    "Número de pieza,Operación,Centro de trabajo,Cantidad",
    "Código,Secuencia,Máquina,Demanda anual",
    "Codice articolo,Fase,Centro di lavoro,Quantità",
    "Código do produto,Operação,Centro de trabalho,Qtde.",
    "Part #,Op #,W/C,Demand 2026",
    "P/N,Seq.,Machine ID,Qty/Year",
    "Routings[Part],Routings[Step],Routings[Machine],Routings[Qty]",
    "SKU,Step No,Work Centre Name,Annual Volume (pcs)",
    "part,order,machine,demand",
  ])("%s", async (header) => {
    expect(await routes(`${header}\n0041,100,Mill,5\n0041,90,Saw,5\n`)).toEqual([
      "0041 5: Saw > Mill",
    ]);
  });

  test("every synonym is written in the form that is looked up", () => {
    for (const [role, { sure, loose }] of Object.entries(SYNONYMS)) {
      for (const name of [sure, loose ?? []].flat().join().split(/,\s*/)) {
        expect(
          matchHeader(name).map((match) => match.role),
          name,
        ).toContain(role);
      }
    }
  });
});

describe("columns that only look like a role", () => {
  test.each([
    "Scrap Qty",
    "Base Quantity",
    "Components/Quantity",
    "Qty per Assembly",
    "Lot Size",
    "Setup Time",
    "Next Operation No.",
    "Min Order Qty",
  ])("%s is not read", async (header) => {
    expect(await routes(`part,step,machine,${header}\nP,20,B,3\nP,10,A,7\n`)).toEqual([
      "P 1: A > B",
    ]);
  });

  test("a lot number is no batch", async () => {
    const { plant } = await read("part,Batch,demand,route\nP,0000123,500,A B\n");
    expect(plant.routes[0].batch).toBeUndefined();
  });

  test("a duration does not sort a route", async () => {
    expect(await routes("part,machine,time\nP,A,9\nP,B,2\n")).toEqual(["P 1: A > B"]);
  });

  test("a constant sequence loses to the operation", async () => {
    expect(await routes("Material,Sequence,Operation,Work center\nP,0,20,B\nP,0,10,A\n")).toEqual([
      "P 1: A > B",
    ]);
  });
});

describe("two columns for one role", () => {
  test("the better ranked is read, and the other is named", async () => {
    const text = "part,Work Center,Machine\nP,W1,A\nP,W2,B\n";
    expect(await routes(text)).toEqual(["P 1: A > B"]);
    expect(await warnings(text)).toContain('--column "machine=Work Center"');
  });

  test("a machine column that is mostly blank loses", async () => {
    expect(await routes("part,Work Center,Machine\nP,W1,A\nP,W2,\nP,W3,\n")).toEqual([
      "P 1: W1 > W2 > W3",
    ]);
  });

  test("an order's own quantity wins over the annual demand", async () => {
    expect(await routes("Job,Part,Annual Demand,Qty,Route\n1,P,900,5,A B\n")).toEqual([
      "P 5: A > B",
    ]);
  });

  test("a tie is refused, with the choices", async () => {
    const text = "part,qty,qty,route\nP,1,2,A B\n";
    const { message, details } = await refusal(text);
    expect(message).toContain('"demand=#3"');
    expect(details).toMatchObject({ file: "plant", headers: ["part", "#2", "#3", "route"] });
    expect(await routes(text, { columns: { demand: "#3" } })).toEqual(["P 2: A > B"]);
  });
});

describe("overrides", () => {
  test("name a column whatever its case, or switch a role off", async () => {
    const columns = { part: "f1", route: "F3", demand: "" };
    expect(await routes("Report\n\nF1,Qty,F3\nP,5,A B\n", { columns })).toEqual(["P 1: A > B"]);
  });

  test("read a file without a header", async () => {
    const columns = { part: "#1", demand: "#2", route: "#3" };
    expect(await routes("P,5,A B\nQ,6,B C\n", { columns })).toEqual(["P 5: A > B", "Q 6: B > C"]);
    expect(
      await routes("P,A B\nQ,B C\n", { columns: { part: "#1", route: "#2" }, headerRow: 0 }),
    ).toHaveLength(2);
    expect((await refusal("P,5,A B\nQ,6,B C\n")).message).toContain("--header-row 0");
  });

  test("that name no column suggest the nearest", async () => {
    expect(
      (await refusal("part,route\nP,A B\n", { columns: { route: "rout" } })).message,
    ).toContain("route=route");
  });
});
