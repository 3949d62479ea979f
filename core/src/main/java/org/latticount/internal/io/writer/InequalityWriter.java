package org.latticount.internal.io.writer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.latticount.error.InputException;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.model.set.Formula;
import org.latticount.internal.model.set.Formulas;
import org.latticount.internal.model.set.Pieces;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.run.Run;

/** Writes a set as matrices of constraints. A strict {@code f > 0} becomes {@code f >= 1}. */
public final class InequalityWriter {
  private final SetModel model;
  private final Run run;
  private final int variables;

  public InequalityWriter(SetModel model, Run run) {
    this.model = model;
    this.run = run;
    variables = model.variables().size();
  }

  public String latte() {
    Constraints rows = polyhedron(model, "latte", run);
    return new MatrixText()
        .line(size(rows), variables + 1)
        .lastFirst(rows.equations())
        .lastFirst(rows.inequalities())
        .linearity(rows.equations().size())
        .toString();
  }

  public String cdd() {
    Constraints rows = polyhedron(model, "cdd", run);
    return new MatrixText()
        .line("H-representation")
        .linearity(rows.equations().size())
        .line("begin")
        .line(size(rows), variables + 1, "integer")
        .lastFirst(rows.equations())
        .lastFirst(rows.inequalities())
        .line("end")
        .toString();
  }

  public String normaliz() {
    List<Formula> linear = new ArrayList<>();
    List<BigInteger[]> congruences = new ArrayList<>();
    for (Formula part : Formulas.conjuncts(model.formula())) {
      if (part instanceof Formula.Congruence congruence
          && congruence.form().coefficients().keySet().stream().allMatch(c -> c < variables)) {
        BigInteger[] row = Arrays.copyOf(congruence.form().row(variables), variables + 2);
        row[variables + 1] = congruence.modulus();
        congruences.add(row);
      } else {
        linear.add(part);
      }
    }
    SetModel rest =
        new SetModel(
            model.parameters(), model.variables(), model.locals(), Formulas.and(linear), List.of());
    Constraints rows = polyhedron(rest, "normaliz", run);
    MatrixText text = ambientSpace(variables).item("inhom_inequalities", rows.inequalities());
    if (rows.inequalities().isEmpty()) {
      // Without this, Normaliz would assume that the variables are nonnegative.
      text.line("inhom_inequalities", 0);
    }
    return text.item("inhom_equations", rows.equations())
        .item("inhom_congruences", congruences)
        .toString();
  }

  /** A union is counted, and auxiliary variables take the long header, both as in isl. */
  public String polyLib() {
    int parameters = model.parameters().size();
    int coordinates = parameters + variables;
    List<Constraints> pieces = pieces(model, "polylib", run);
    boolean plain = pieces.size() == 1 && pieces.get(0).dimension() == coordinates;
    MatrixText text = new MatrixText();
    if (!plain) {
      text.line(pieces.size());
    }
    for (Constraints piece : pieces) {
      int columns = piece.dimension();
      if (plain || columns == variables) {
        text.line(size(piece), columns + 2);
      } else {
        text.line(size(piece), columns + 2, variables, 0, columns - coordinates, parameters);
      }
      Constraints moved = piece.mapRows(columns, row -> parametersLast(row, parameters));
      text.flagged(0, moved.equations()).flagged(1, moved.inequalities());
    }
    if (parameters > 0) {
      (plain ? text.line(0, parameters + 2) : text).row(model.parameters());
    }
    return text.toString();
  }

  private static BigInteger[] parametersLast(BigInteger[] row, int parameters) {
    BigInteger[] moved = row.clone();
    Collections.rotate(Arrays.asList(moved).subList(0, row.length - 1), -parameters);
    return moved;
  }

  static MatrixText ambientSpace(int dimension) {
    if (dimension == 0) {
      throw new InputException("normaliz cannot hold a set without variables");
    }
    return new MatrixText().line("amb_space", dimension);
  }

  /** Returns one closed polyhedron in the set's own variables, or says why there is none. */
  static Constraints polyhedron(SetModel model, String format, Run run) {
    if (!model.parameters().isEmpty()) {
      throw new InputException(format + " cannot hold parameters; isl and polylib can");
    }
    List<Constraints> pieces = pieces(model, format, run);
    if (pieces.size() > 1 || pieces.get(0).dimension() > model.variables().size()) {
      String what = pieces.size() > 1 ? "a union" : "this use of mod or floor";
      throw new InputException(format + " cannot hold " + what + "; isl, smtlib and polylib can");
    }
    return pieces.get(0);
  }

  /** Returns at least one piece. */
  private static List<Constraints> pieces(SetModel model, String format, Run run) {
    if (Formulas.bottomUp(model.formula()).stream().anyMatch(Formula.Exists.class::isInstance)) {
      throw new InputException(format + " is not written for quantifiers; isl and smtlib are");
    }
    List<Constraints> pieces = Pieces.of(model, run);
    int coordinates = model.parameters().size() + model.variables().size();
    BigInteger[] failing = Vectors.negate(Vectors.unit(coordinates + 1, coordinates));
    return pieces.isEmpty()
        ? List.of(Constraints.of(coordinates, List.<BigInteger[]>of(failing)))
        : pieces;
  }

  private static int size(Constraints rows) {
    return rows.equations().size() + rows.inequalities().size();
  }
}
