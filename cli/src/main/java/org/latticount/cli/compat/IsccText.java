package org.latticount.cli.compat;

import java.util.List;
import java.util.StringJoiner;
import org.latticount.ParametricCount;

/** A formula as {@code iscc} prints it. */
final class IsccText {
  private IsccText() {}

  /**
   * Returns the formula in isl's notation.
   *
   * @param parameters how many of the formula's parameters are isl's; the rest are the coordinates
   *     of a relation's domain
   * @param space the name of that domain
   */
  static String of(ParametricCount formula, int parameters, String space) {
    String text = formula.toString();
    int open = text.indexOf('{');
    List<String> names =
        open == 0 ? List.of() : List.of(text.substring(1, text.indexOf(']')).split(", ", -1));
    String head = parameters == 0 ? "" : tuple(names.subList(0, parameters));
    String domain =
        names.size() == parameters ? "" : space + tuple(names.subList(parameters, names.size()));
    String body = text.substring(open + 2, text.length() - 2);
    StringJoiner pieces = new StringJoiner("; ", head + "{ ", " }");
    if (!body.equals("0")) {
      for (String piece : body.split("; ", -1)) {
        pieces.add(domain + piece);
      }
    }
    return pieces.toString();
  }

  private static String tuple(List<String> names) {
    return "[" + String.join(", ", names) + "] -> ";
  }
}
