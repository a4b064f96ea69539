import type { ReadOptions, Role } from "../options.js";
import type { Synonyms } from "../table/synonyms.js";

/** The headers of the columns that are read only on request. An earlier one wins over a later one. */
export const MACHINE_SYNONYMS = {
  count: {
    sure: `count, machine count, number of machines, no of machines, nr of machines, num machines,
      machines count, machine quantity, machine qty, qty of machines, quantity of machines,
      number of units, no of units, number of resources, no of resources, resource count, copies,
      parallel machines, identical machines, number of tools, tool count, stnqty, capacity units,
      assigned units, number of individual capacities, no of indiv capacities, aznor,
      quantity, qty, anzahl maschinen, maschinenanzahl, anzahl einzelkapazitaten, anzahl, stuckzahl,
      nombre de machines, nb machines, quantite, numero de maquinas, cantidad, numero macchine,
      quantita, quantidade`,
    loose: "units, machines, number, instances, servers, menge, nombre, unidades",
  },
  type: {
    sure: `type, machine type, type of machine, resource type, equipment type, asset type,
      workstation type, work center type, work centre type, machine group, resource group, resource grp,
      machine family, machine class, equipment group, equipment class, tool group, tool family, stnfam,
      machine pool, maschinentyp, maschinenart, maschinengruppe, arbeitsplatzgruppe, typ,
      type de machine, groupe de machines, tipo de maquina, grupo de maquinas, tipo macchina,
      gruppo macchine, tipo`,
    loose: `work center, work centre, work ctr, arbeitsplatz, poste de charge, centro de trabajo,
      centro di lavoro, centro de trabalho, family, pool, kind`,
  },
  capacity: {
    sure: `capacity, capacity hours, capacity hrs, capacity h, capacity in hours, capacity minutes,
      capacity min, available hours, hours available, available capacity, available time,
      available minutes, annual capacity, yearly capacity, annual hours, hours per year,
      capacity per year, capacity hours per year, hours per period, capacity per period,
      machine capacity, kapazitat, kapazitaet, kapazitatsangebot, jahreskapazitat, verfugbare stunden,
      capacite, heures disponibles, capacidad, horas disponibles, capacita, ore disponibili,
      capacidade, horas disponiveis`,
    loose: `hours, hrs, working hours, machine hours, hours per month, hours per week, hours per day,
      monthly capacity, weekly capacity, daily capacity, capacity per month, capacity per week,
      capacity per day, stunden, heures, horas, ore`,
  },
  cost: {
    sure: `relocation cost, relocation costs, cost of relocation, cost to relocate, move cost,
      moving cost, moving costs, cost to move, cost of moving, rigging cost, relocation,
      umzugskosten, umstellkosten, verlagerungskosten, cout de deplacement, cout de demenagement,
      coste de traslado, costo de traslado, coste de reubicacion, costo di spostamento,
      costo di trasferimento, custo de realocacao, custo de mudanca`,
    loose: "cost, costs, kosten, cout, coste, costo, custo",
  },
  price: {
    sure: `price, purchase price, machine price, new price, price new, unit price, replacement cost,
      replacement value, purchase cost, cost to buy, preis, kaufpreis, neupreis, wiederbeschaffungswert,
      prix, prix d achat, precio, precio de compra, prezzo, prezzo di acquisto, preco, preco de compra`,
    loose: `acquisition cost, acquisition value, investment, capex, anschaffungskosten,
      anschaffungswert, investition`,
  },
  copy: { sure: "copy of" },
  x: {
    sure: `x, x position, position x, x pos, pos x, x coordinate, coordinate x, x coord, coord x,
      centre x, center x, x centre, x center, location x, x location, x koordinate, coordenada x`,
  },
  y: {
    sure: `y, y position, position y, y pos, pos y, y coordinate, coordinate y, y coord, coord y,
      centre y, center y, y centre, y center, location y, y location, y koordinate, coordenada y`,
  },
  width: {
    sure: "width, machine width, breite, largeur, ancho, anchura, larghezza, largura",
    loose: "length, lange, laenge, longueur, largo, lunghezza, comprimento, w",
  },
  depth: {
    sure: `depth, machine depth, tiefe, profondeur, profundidad, fondo, profondita, profundidade,
      length, machine length, lange, laenge, longueur, largo, longitud, lunghezza, comprimento`,
    loose: "d, l",
  },
} as const satisfies Partial<Record<Role, Synonyms>>;

/** A role of the machines table that is read only on request. */
export type Extra = keyof typeof MACHINE_SYNONYMS;

/** Columns that are read together, or not at all. A fault in a required one is an error. */
export interface Request {
  readonly roles: readonly Extra[];
  readonly required: boolean;
}

/** The columns that the options ask for. A price matters only where machines can be bought. */
export function requestsOf({ split, costs, positions }: ReadOptions): Request[] {
  const ask = (need: ReadOptions["costs"], ...roles: Extra[]): Request[] =>
    need ? [{ roles, required: need === "required" }] : [];
  const forSplit = split ? "required" : undefined;
  return [
    ...(["type", "count", "capacity", "copy"] as const).flatMap((role) => ask(forSplit, role)),
    ...ask(costs, "cost"),
    ...ask(forSplit ?? (costs && "optional"), "price"),
    ...ask(positions, "x", "y"),
    ...ask(positions, "depth", "width"),
  ];
}

/** The synonyms of the requested columns. A column that is not required is never guessed. */
export function synonymsOf(requests: readonly Request[]): Partial<Record<Role, Synonyms>> {
  return Object.fromEntries(
    requests.flatMap(({ roles, required }) =>
      roles.map((role) => [
        role,
        required ? MACHINE_SYNONYMS[role] : { sure: MACHINE_SYNONYMS[role].sure },
      ]),
    ),
  );
}

/** The field of a machine that a role fills. */
export function fieldOf(
  role: Extra,
): Exclude<Extra, "cost" | "copy"> | "relocationCost" | "copyOf" {
  if (role === "copy") return "copyOf";
  return role === "cost" ? "relocationCost" : role;
}
