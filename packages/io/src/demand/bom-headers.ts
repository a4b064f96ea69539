/** Either column may have one of these headers, where the other has a clearer one. */
const ANY_PART = `material, part, product, article, item, sku, artikel, teil, matnr, piece, pieza, articulo,
  articolo, produto`;

/** The headers of a bill of materials. An earlier one wins over a later one. */
export const BOM_SYNONYMS = {
  parent: {
    sure: `parent, parent part, parent item, parent material, parent product, parent assembly, parent sku,
      assembly, assembly item, assembly part, header material, bom material, production bom,
      finished good, finished product, end item, used in, next higher assembly,
      baugruppe, kopfmaterial, oberteil, erzeugnis, ensemble, compose, article parent, padre,
      articulo padre, conjunto, assieme, pai, item pai`,
    loose: `${ANY_PART}, product tmpl, product template, bom`,
  },
  component: {
    sure: `component, components, component part, component item, component material, component product,
      component sku, child, child part, child item, child material, bom component, bom lines component,
      bom line ids product, mtl part, sub part, subassembly, ingredient, idnrk, komponente, unterteil,
      composant, componente, hijo, figlio, filho, item filho`,
    loose: `${ANY_PART}, no`,
  },
  quantity: {
    sure: `quantity per, qty per, quantity per parent, qty per parent, qty parent, quantity per assembly,
      qty per assembly, qty assy, quantity per unit, qty per unit, component quantity, component qty,
      comp qty, child quantity, child qty, bom lines quantity, bom line ids product qty,
      komponentenmenge, einsatzmenge, quantity, qty, required quantity, quantity required,
      required qty, qty required, usage, menge, anzahl, quantite, qte, cantidad, quantita, qta,
      quantidade, qtd, coefficient`,
    loose: "amount, count, units, pieces, pcs, per, factor, bom quantity, bom qty",
  },
  base: { sure: "base quantity, base qty, bmeng, basismenge, quantite de base, cantidad base" },
} as const;
