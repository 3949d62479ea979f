package org.latticount.cli.compat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.latticount.ParametricCount;
import org.latticount.error.InputException;
import org.latticount.number.Rational;

/**
 * A formula laid out as by {@code barvinok_enumerate}: for each region its conditions, a blank line
 * and an expression, in which braces take the fractional part.
 */
final class ChamberText {
  private static final String INDENT = "         ";

  private final List<String> symbols;

  private ChamberText(ParametricCount formula) {
    symbols = new ArrayList<>(formula.parameters());
    for (ParametricCount.Floor floor : formula.floors()) {
      String quotient =
          "( "
              + Rational.of(BigInteger.ONE, floor.denominator())
              + " * "
              + bracket(floor.numerator())
              + " )";
      symbols.add("( " + quotient + " + -1 * {" + quotient + "} )");
    }
  }

  static String of(ParametricCount formula) {
    ChamberText writer = new ChamberText(formula);
    StringBuilder text = new StringBuilder();
    for (ParametricCount.Piece piece : formula.pieces()) {
      if (piece.infinite()) {
        throw new InputException("the count is infinite for some values of the parameters");
      }
      for (ParametricCount.Region region : piece.regions()) {
        region.equations().forEach(f -> text.append(INDENT + writer.sum(f) + " = 0\n"));
        region.inequalities().forEach(f -> text.append(INDENT + writer.sum(f) + " >= 0\n"));
        text.append(INDENT + " 1 >= 0\n\n").append(writer.value(piece.terms())).append('\n');
      }
    }
    return text.isEmpty() ? "0\n" : text.toString();
  }

  private String value(List<ParametricCount.Term> terms) {
    StringJoiner sum = new StringJoiner(" + ", "( ", " )").setEmptyValue("0");
    for (ParametricCount.Term term : terms) {
      StringJoiner product = new StringJoiner(" * ").add(term.coefficient().toString());
      term.factors().forEach(factor -> product.add(bracket(factor)));
      sum.add(product.toString());
    }
    return sum.toString();
  }

  private String bracket(ParametricCount.Form form) {
    String sum = sum(form);
    return symbols.contains(sum) ? sum : "( " + sum + " )";
  }

  private String sum(ParametricCount.Form form) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    form.coefficients()
        .forEach(
            (symbol, c) ->
                sum.add((c.equals(BigInteger.ONE) ? "" : c + " * ") + symbols.get(symbol)));
    if (form.constant().signum() != 0) {
      sum.add(form.constant().toString());
    }
    return sum.toString();
  }
}
