package org.latticount.internal.model.set;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.number.Rational;

/**
 * What every reader yields: the integer values of the variables that satisfy a formula. The columns
 * are the parameters, then the variables, then the locals.
 *
 * @param vertices for a polytope that was given by points, those points, some of which may be no
 *     vertices; otherwise none
 */
public record SetModel(
    List<String> parameters,
    List<String> variables,
    List<Local> locals,
    Formula formula,
    List<Rational[]> vertices) {
  /** Returns a polyhedron's integer points, with variables named x1, x2 and so on. */
  public static SetModel of(Constraints polyhedron) {
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= polyhedron.dimension(); i++) {
      names.add("x" + i);
    }
    List<Formula> parts = new ArrayList<>();
    compare(polyhedron.equations(), Formula.Relation.EQUAL, parts);
    compare(polyhedron.inequalities(), Formula.Relation.AT_LEAST, parts);
    compare(polyhedron.strict(), Formula.Relation.ABOVE, parts);
    return new SetModel(
        List.of(), List.copyOf(names), List.of(), new Formula.And(parts), List.of());
  }

  public int columns() {
    return parameters.size() + variables.size() + locals.size();
  }

  private static void compare(
      List<BigInteger[]> rows, Formula.Relation relation, List<Formula> to) {
    for (BigInteger[] row : rows) {
      to.add(new Formula.Comparison(Affine.of(row), relation));
    }
  }
}
