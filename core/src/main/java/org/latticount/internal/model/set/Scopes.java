package org.latticount.internal.model.set;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/** Checks that quantified columns stay inside their quantifiers. */
public final class Scopes {
  private Scopes() {}

  /** Returns the name of a quantified column that occurs free, perhaps in a floor, if any does. */
  public static Optional<String> escaped(SetModel model) {
    Map<Integer, Local> locals = Renumbering.locals(model);
    IdentityHashMap<Formula, BitSet> free = new IdentityHashMap<>();
    BitSet columns = new BitSet();
    for (Formula formula : Formulas.bottomUp(model.formula())) {
      columns = new BitSet();
      Renumbering.mark(Renumbering.ownColumns(formula), columns);
      Renumbering.closeUnderFloors(columns, locals);
      for (Formula part : Formulas.parts(formula)) {
        columns.or(free.get(part));
      }
      if (formula instanceof Formula.Exists exists) {
        exists.columns().forEach(columns::clear);
      }
      free.put(formula, columns);
    }
    return columns.stream()
        .mapToObj(locals::get)
        .filter(Local.Quantified.class::isInstance)
        .map(local -> ((Local.Quantified) local).name())
        .findFirst();
  }
}
