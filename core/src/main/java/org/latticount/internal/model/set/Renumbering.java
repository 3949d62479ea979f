package org.latticount.internal.model.set;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes a model of a formula over any columns, with just the locals that it needs. */
public final class Renumbering {
  private final Map<Integer, Integer> target = new HashMap<>();

  private Renumbering() {}

  /**
   * Returns the model.
   *
   * @param coordinates the columns that become the parameters and the variables
   * @param locals the meaning of every other column; a floor depends on lower columns only
   */
  public static SetModel model(
      List<String> parameters,
      List<String> variables,
      List<Integer> coordinates,
      Map<Integer, Local> locals,
      Formula formula) {
    Renumbering renumbering = new Renumbering();
    for (int column : coordinates) {
      renumbering.target.put(column, renumbering.target.size());
    }
    BitSet used = columns(Formulas.bottomUp(formula));
    closeUnderFloors(used, locals);
    List<Local> kept = new ArrayList<>();
    for (int column = used.nextSetBit(0); column >= 0; column = used.nextSetBit(column + 1)) {
      if (renumbering.target.putIfAbsent(column, renumbering.target.size()) == null) {
        Local local = Objects.requireNonNull(locals.get(column));
        kept.add(
            local instanceof Local.Floor floor
                ? new Local.Floor(renumbering.apply(floor.numerator()), floor.denominator())
                : local);
      }
    }
    return new SetModel(
        List.copyOf(parameters),
        List.copyOf(variables),
        List.copyOf(kept),
        Formulas.rewrite(formula, renumbering::move, renumbering.target),
        List.of());
  }

  /** Returns the locals of a model by their columns. */
  public static Map<Integer, Local> locals(SetModel model) {
    Map<Integer, Local> locals = new HashMap<>();
    int column = model.parameters().size() + model.variables().size();
    for (Local local : model.locals()) {
      locals.put(column++, local);
    }
    return locals;
  }

  /** Adds the columns on which the floors among the given ones depend. */
  public static void closeUnderFloors(BitSet columns, Map<Integer, Local> locals) {
    for (int at = columns.length() - 1; at >= 0; at = columns.previousSetBit(at - 1)) {
      if (locals.get(at) instanceof Local.Floor floor) {
        mark(floor.numerator().coefficients().keySet(), columns);
      }
    }
  }

  public static void mark(Collection<Integer> columns, BitSet marks) {
    for (int column : columns) {
      marks.set(column);
    }
  }

  /** Returns the columns that a formula names itself, rather than through its parts. */
  public static Collection<Integer> ownColumns(Formula formula) {
    Affine form = Formulas.form(formula);
    if (form != null) {
      return form.coefficients().keySet();
    }
    return formula instanceof Formula.Exists exists ? exists.columns() : List.of();
  }

  private static BitSet columns(List<Formula> formulas) {
    BitSet used = new BitSet();
    for (Formula formula : formulas) {
      mark(ownColumns(formula), used);
    }
    return used;
  }

  private Affine apply(Affine form) {
    Map<Integer, BigInteger> moved = new HashMap<>();
    for (Map.Entry<Integer, BigInteger> entry : form.coefficients().entrySet()) {
      moved.put(target.get(entry.getKey()), entry.getValue());
    }
    return new Affine(moved, form.constant());
  }

  private Formula move(Formula atom) {
    if (atom instanceof Formula.Congruence congruence) {
      return new Formula.Congruence(apply(congruence.form()), congruence.modulus());
    }
    Formula.Comparison comparison = (Formula.Comparison) atom;
    return new Formula.Comparison(apply(comparison.form()), comparison.relation());
  }
}
