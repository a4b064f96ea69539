import type { Role } from "../options.js";

/** The headers of one role, separated by commas. An earlier one wins over a later one. */
export interface Synonyms {
  /** These mean the role whatever the column holds, so a bad value in it is an error. */
  readonly sure: string;
  /** These mean it only where the values fit, and lose to any sure one. */
  readonly loose?: string;
}

/** Demand per period. Where there are orders, their own quantities come first. */
export const PERIODIC_DEMAND = `demand, annual demand, yearly demand, demand per year, annual quantity,
  annual qty, yearly quantity, yearly qty, qty per year, quantity per year, annual volume, yearly volume,
  annual usage, annual units, units per year, eau, forecast, forecast qty, forecast quantity, demand qty,
  demand quantity, monthly demand, weekly demand, daily demand, production volume, absatz,
  jahresbedarf, jahresmenge, jahresstuckzahl, jahresstueckzahl, bedarf, bedarfsmenge, nachfrage, prognose,
  demande, demande annuelle, quantite annuelle, qte annuelle, besoin, besoin annuel, prevision, previsions,
  demanda, demanda anual, cantidad anual, pronostico, quantidade anual, previsao, procura,
  domanda, domanda annua, quantita annua, fabbisogno, fabbisogno annuo, previsione`;

/**
 * Every header that is known, in lower case and without accents. Spaces do not count. Words such as
 * "no", "code" and "de", units in brackets and table prefixes are taken off before the look-up.
 * Each list runs from English through the ERPs' own field names to the other languages.
 */
export const SYNONYMS: Readonly<Partial<Record<Role, Synonyms>>> = {
  part: {
    sure: `part, item, material, product, article, sku, pn, stock code, assembly item, production item,
      item to manufacture, finished good, parent item, product variant, product template, product tmpl,
      matnr, plnbez, inventory item, primary item, item relation, 2nd item,
      teil, teile, artikel, sachnummer, sach, produkt, erzeugnis, bauteil, werkstuck, werkstueck,
      piece, produit, reference article, pieza, articulo, producto, parte,
      articolo, prodotto, pezzo, particolare, materiale, peca, produto, artigo`,
    loose: `parts, items, products, assembly, component, drawing, reference, referencia, ref, model, bom,
      bill material, routing, route, routing sequence id, task list group, plnnr, arbeitsplan,
      plangruppe, gamme, segment1, code, codigo, codice, name, id`,
  },
  demand: {
    sure: `${PERIODIC_DEMAND}, operation quantity, operation qty, op qty, mgvrg, run qty, vorgangsmenge,
      order quantity, order qty, work order qty, work order quantity, wo qty, job qty, job quantity,
      production quantity, production qty, prod qty, total order quantity, target quantity, target qty,
      planned quantity, planned qty, scheduled quantity, start quantity, qty sched, required qty,
      required quantity, input quantity, qty to manufacture, quantity to produce, qty to produce,
      qty production, product qty, for quantity, gamng, psmng, auftragsmenge, gesamtmenge, sollmenge,
      quantity, qty, menge, stuckzahl, stueckzahl, quantite, qte, cantidad, cant, quantita, qta,
      quantidade, qtd, qtde`,
    loose: `volume, units, pieces, pcs, anzahl, stuck, volumen, unidades, piezas, pezzi, pecas,
      qty completed, quantity completed, completed qty, completed quantity, total completed qty, good qty,
      qty good, yield, confirmed yield, output quantity, labor qty, lmnga, gutmenge, istmenge, ruckmeldemenge,
      rueckmeldemenge, produced, amount, count`,
  },
  batch: {
    sure: `pieces per container, parts per container, units per container, qty per container,
      quantity per container, pcs per container, qty container, container quantity, container qty,
      container size, container capacity, pieces per bin, qty per bin, transfer batch, transfer batch size,
      transfer quantity, transfer qty, unit load, behaltermenge, behaeltermenge, stuck pro behalter,
      transportlos, transportmenge, quantite par conteneur, pieces par conteneur, lot transfert,
      piezas por contenedor, lote transferencia, pezzi per contenitore, lotto trasferimento,
      pecas por contentor, pecas por caixa`,
    loose: "batch, batch size, batch qty, batch quantity",
  },
  route: {
    sure: `route, routing, routes, machine sequence, sequence machines, operation sequence,
      operations sequence, sequence operations, process route, process sequence, process flow,
      process plan, routing sequence, work center sequence, arbeitsfolge, maschinenfolge,
      arbeitsgangfolge, gamme, gamme operatoire, gamme fabrication, ruta, hoja ruta, ruta fabricacion,
      ciclo, ciclo lavorazione, ciclo lavoro, percorso, roteiro, rota, roteiro fabricacao`,
    loose: `sequence, machines, work centers, work centres, operations, path, steps, process, flow,
      arbeitsplan, ablauf, reihenfolge, maschinen, parcours, secuencia, recorrido, maquinas, sequenza,
      macchine, sequencia`,
  },
  step: {
    sure: `step, op seq, oper seq, opr seq, operation seq, operation sequence, op sequence,
      operations sequence,
      operation step, routing step, route step, process step, step sequence, operation order, step order,
      sequence number operations, vornr, opsq, operation no, operation number, operation num, op no,
      op num, op number, oper no, oper num, opr no, opr num, route operation number, vorgangsnummer,
      vorgangs nr, opac, routing seq, route seq, arbeitsgang nr, arbeitsgangnummer, seq, sequence id, sequence no, sequence number`,
    loose: `sequence, operation activity, operation, op, oper, opr, opn, activity, act,
      vorgang, vorgangs, vrg, arbeitsgang, arbeitsgangs, ag, avo, afo, arbeitsschritt, schritt,
      arbeitsfolge, reihenfolge, folge, etape, phase, operacion, secuencia, paso, fase, operazione,
      sequenza, passo, operacao, sequencia, etapa, stage, idx, position, pos, line`,
  },
  machine: {
    sure: `machine, machine center, machine centre, work center, work centre, work ctr, wrk ctr,
      work cntr, wc, workstation, work place, resource, equipment, station, asset, mach, stn, arbpl,
      wrk ctr id cost, costing resource, costing operations resource, operations resource,
      maschine, maschinen nr, arbeitsplatz, arbeitsplatznummer, arbplatz, arbeitspl, ressource, betriebsmittel, anlage,
      poste charge, poste travail, poste, centre charge, centre travail, equipement,
      maquina, puesto trabajo, centro trabajo, puesto, estacion trabajo, estacion, recurso, equipo,
      macchina, macchinario, centro lavoro, cdl, risorsa, postazione, stazione,
      centro trabalho, posto trabalho, posto, estacao trabalho, equipamento,
      resource group, resource grp, tool group, station family, stnfam, machine group, workstation type, maschinengruppe,
      eligible machines, eligible resources, usable machines, allowed machines, capable machines,
      possible machines, candidate machines, machine options, arbeitsplatzgruppe, arbid, department, dept, jc dept, abteilung, departamento, reparto`,
    loose: `op code, operation code, operation, activity, process, task, concept name, cost center,
      kostenstelle, arbeitsgang, vorgang, aktivitat, activite, operacion, actividad, operazione,
      attivita, lavorazione, operacao, atividade,
      machines, resources, work centers, work centres`,
  },
  order: {
    sure: `case, case concept name, trace, production order, prod order, work order, shop order,
      manufacturing order, process order, job, wo, mo, order, aufnr, wip entity, prod id, discrete job,
      production id, production name,
      fertigungsauftrag, fertigungsauftrags, fa, betriebsauftrag, auftrag, auftrags, fall,
      ordre fabrication, of, ordre, cas, orden fabricacion, orden produccion, orden trabajo, orden, caso,
      ordine produzione, ordine lavoro, odp, odl, ordine, commessa, ordem producao, ordem fabrico,
      ordem fabricacao, ordem`,
    loose: `serial, traveler, traveller, lot no, lot id, lot number, batch no, batch id, batch number, lot,
      run id, run no, run number, production run`,
  },
  alternate: {
    sure: `alternate, alternative, alt, alternate routing, alternative routing, alt routing,
      alternate route, alternative route, alt route, alternate routing designator, routing alternative,
      alternate designator, is alternate, alt method, alternate method, group counter, grp counter, plnal,
      plangruppenzahler, plangruppenzaehler, pgz, alternativ, alternativarbeitsplan,
      gamme alternative, compteur groupes, compteur groupe gammes, alternativa, alternativo,
      ruta alternativa, contador grupos, ciclo alternativo, contatore gruppi, roteiro alternativo`,
    loose: `production version, verid, routing version, route version, version, revision, rev, variante,
      versione, versao, routing, route, bom, task list group, plnnr, plangruppe`,
  },
  time: {
    sure: `start timestamp, start date time, actual start, actual start date, actual start time, start,
      start time, start date, started, started at, started on, starting date time, starting date,
      date start, date started, operation start, op start, begin, begin time, time in, from time, from date, clock in date, isdd,
      startzeit, startzeitpunkt, startdatum, starttermin, ist start, beginn, anfang,
      debut, date debut, heure debut, date heure debut, inicio, fecha inicio, fecha hora inicio, inizio, data inizio,
      data ora inizio, data inicio, data hora inicio,
      timestamp, time timestamp, event time, scan time, date time, zeitstempel, zeitpunkt, horodatage, date heure,
      fecha hora, marca tiempo, data ora, data hora`,
    loose: `date, time, event date, transaction date, trans date, posting date, budat, scheduled start,
      scheduled start date, planned start, planned start date, datum, buchungsdatum, zeit, fecha, data,
      heure, hora, ora, complete timestamp, end timestamp, end, end time, end date, finish, finish time,
      finish date, completed, completion date, date finished, ende, endzeit, fin, date fin, fecha fin,
      fine, data fine, fim, data fim`,
  },
  clock: {
    sure: "clock, time day, clock in time, isdz, uhrzeit",
    loose: `start time, actual start time, starting time, from time, startzeit, beginn, heure debut,
      hora inicio, ora inizio, start, time, zeit, heure, hora, ora`,
  },
  from: {
    sure: `from, from machine, from work center, from work centre, from wc, from resource, from station,
      from department, from dept, from location, machine from, source machine, source, src, origin,
      sending work center,
      von, von maschine, von arbeitsplatz, quelle, de, depuis, origine, depart, desde, origen, da, origem`,
  },
  to: {
    sure: `to, to machine, to work center, to work centre, to wc, to resource, to station,
      to department, to dept, to location, machine to, target machine, destination machine, target,
      destination, dest, dst, receiving work center, nach, nach maschine, nach arbeitsplatz, ziel, senke, vers, arrivee, hacia, hasta,
      destino, destinazione, para`,
    loose: "a, an, zu",
  },
  flow: {
    sure: `flow, flows, material flow, moves, trips, transports, loads, fluss, materialfluss,
      transporte, fahrten, bewegungen, flux, trajets, deplacements, flujo, viajes, movimientos,
      flusso, viaggi, movimenti, fluxo, viagens, movimentos`,
    loose: "frequency, weight, value, intensity, traffic, transfers, pallets, haufigkeit",
  },
  size: {
    sure: `size, floor area, floor space, footprint, machine size, space, sqm, sq m, m2, sq ft, ft2,
      square metres, square meters, square feet, grosse, groesse, flache, flaeche, stellflache,
      grundflache, platzbedarf, taille, surface, superficie, encombrement, tamano, dimensione,
      ingombro, tamanho`,
    loose: "area",
  },
  cell: {
    sure: `cell, current cell, todays cell, today s cell, cell today, existing cell, work cell, zelle,
      fertigungszelle, insel, fertigungsinsel, cellule, ilot, celda, celula, cella, isola`,
    loose: "current, today, group, area, zone, department, dept, bereich, gruppe, abteilung",
  },
  pin: {
    sure: `pin, pinned, pinned to, pin to, pinned cell, fixed cell, fixed, feste zelle, fixiert, fest,
      cellule imposee, fixe, celda fija, fijo, fija, cella fissa, fisso, celula fixa, fixo`,
  },
  shared: {
    sure: `shared, is shared, shared machine, shared resource, common, gemeinsam, geteilt, partage,
      partagee, commun, compartido, compartida, condiviso, condivisa, compartilhado, compartilhada,
      partilhado, partilhada`,
  },
};
