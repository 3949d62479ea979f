package org.latticount.internal.io.writer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.latticount.internal.model.set.Affine;
import org.latticount.internal.model.set.Formula;
import org.latticount.internal.model.set.Formulas;
import org.latticount.internal.model.set.Local;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.run.Run;

/** Writes a set in the notation of isl. */
public final class IslWriter extends FormulaText {
  private IslWriter(SetModel model, Run run) {
    super(model, run);
  }

  public static String write(SetModel model, Run run) {
    IslWriter writer = new IslWriter(model, run);
    int parameters = model.parameters().size();
    if (parameters > 0) {
      writer.print(join("[", writer.names(0, parameters), ", ", "] -> "));
    }
    writer.print(join("{ [", writer.names(parameters, writer.coordinates), ", ", "]"));
    List<Formula> conjuncts = Formulas.conjuncts(model.formula());
    writer.print(join(conjuncts.isEmpty() ? "" : " : ", conjuncts, " and ", " }\n"));
    return writer.text();
  }

  private List<String> names(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::name).toList();
  }

  @Override
  List<Object> expand(Formula formula) {
    if (formula instanceof Formula.Comparison comparison) {
      return compare(comparison.form(), comparison.relation());
    } else if (formula instanceof Formula.Congruence congruence) {
      return List.of("(", congruence.form(), ") mod " + congruence.modulus() + " = 0");
    } else if (formula instanceof Formula.Not not) {
      return List.of("not (", not.body(), ")");
    } else if (formula instanceof Formula.Exists exists) {
      String bound = exists.columns().stream().map(this::name).collect(Collectors.joining(", "));
      return List.of("(exists (" + bound + " : ", exists.body(), "))");
    }
    boolean all = formula instanceof Formula.And;
    List<Formula> parts = Formulas.parts(formula);
    return parts.isEmpty()
        ? List.of(String.valueOf(all))
        : join("(", parts, all ? " and " : " or ", ")");
  }

  /** Puts the constant on the right, and turns the relation so that the left starts positive. */
  private static List<Object> compare(Affine form, Formula.Relation relation) {
    boolean turned = form.coefficients().values().stream().limit(1).anyMatch(c -> c.signum() < 0);
    Affine left = turned ? form.negate() : form;
    String sign =
        switch (relation) {
          case EQUAL -> " = ";
          case AT_LEAST -> turned ? " <= " : " >= ";
          case ABOVE -> turned ? " < " : " > ";
        };
    return List.of(
        new Affine(left.coefficients(), BigInteger.ZERO), sign + left.constant().negate());
  }

  @Override
  List<Object> expand(Affine form) {
    List<Object> items = new ArrayList<>();
    for (Map.Entry<Integer, BigInteger> term : form.coefficients().entrySet()) {
      BigInteger size = term.getValue().abs();
      items.add(
          sign(term.getValue(), items.isEmpty()) + (size.equals(BigInteger.ONE) ? "" : size + "*"));
      Local.Floor floor = floor(term.getKey());
      items.addAll(
          floor == null
              ? List.of(name(term.getKey()))
              : List.of("floor((", floor.numerator(), ")/" + floor.denominator() + ")"));
    }
    if (items.isEmpty() || form.constant().signum() != 0) {
      items.add(sign(form.constant(), items.isEmpty()) + form.constant().abs());
    }
    return items;
  }

  private static String sign(BigInteger value, boolean first) {
    if (value.signum() < 0) {
      return first ? "-" : " - ";
    }
    return first ? "" : " + ";
  }
}
