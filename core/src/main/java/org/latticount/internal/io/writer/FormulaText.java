package org.latticount.internal.io.writer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.latticount.error.LimitException;
import org.latticount.internal.model.set.Affine;
import org.latticount.internal.model.set.Formula;
import org.latticount.internal.model.set.Local;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.run.Run;
import org.latticount.internal.text.Source;

/** Prints the formula of a set without recursion, in a notation that a subclass gives. */
abstract class FormulaText {
  /** Words that isl or SMT-LIB keep for themselves, in any case. */
  private static final Set<String> RESERVED =
      Set.of(
          "_",
          "abs",
          "and",
          "as",
          "assert",
          "bool",
          "ceil",
          "ceild",
          "distinct",
          "div",
          "divisible",
          "exists",
          "false",
          "floor",
          "floord",
          "forall",
          "implies",
          "infinity",
          "infty",
          "int",
          "is_int",
          "ite",
          "let",
          "match",
          "max",
          "min",
          "mod",
          "nan",
          "not",
          "or",
          "par",
          "rat",
          "real",
          "rem",
          "to_int",
          "to_real",
          "true",
          "xor");

  final SetModel model;
  final int coordinates;
  private final StringBuilder text = new StringBuilder();
  private final List<String> names = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Run run;

  /** Keeps every name that both notations allow, and makes up the others. */
  FormulaText(SetModel model, Run run) {
    this.model = model;
    this.run = run;
    List<String> given = new ArrayList<>(model.parameters());
    given.addAll(model.variables());
    coordinates = given.size();
    taken.addAll(given);
    for (String name : given) {
      String plain = name.replaceAll("\\W", "_").replaceFirst("^(?=\\d|$)", "v");
      boolean allowed = plain.equals(name) && !RESERVED.contains(name.toLowerCase(Locale.ROOT));
      names.add(allowed ? name : freshName(plain + "_"));
    }
    for (Local local : model.locals()) {
      names.add(freshName(local instanceof Local.Floor ? "f" : "q"));
    }
  }

  /** Returns the strings, formulas and forms that a formula is written as. */
  abstract List<Object> expand(Formula formula);

  /** Returns the strings and forms that a form is written as. */
  abstract List<Object> expand(Affine form);

  final String name(int column) {
    return names.get(column);
  }

  final String freshName(String stem) {
    int number = Math.max(1, taken.size() - coordinates + 1);
    while (!taken.add(stem + number)) {
      number++;
    }
    return stem + number;
  }

  final Local.@Nullable Floor floor(int column) {
    return column >= coordinates
            && model.locals().get(column - coordinates) instanceof Local.Floor floor
        ? floor
        : null;
  }

  /** Appends strings, formulas and forms. */
  final void print(List<?> items) {
    Deque<Object> pending = new ArrayDeque<>(items);
    while (!pending.isEmpty()) {
      run.checkAlive();
      Object item = pending.pop();
      List<Object> parts = List.of();
      if (item instanceof Formula formula) {
        parts = expand(formula);
      } else if (item instanceof Affine form) {
        parts = expand(form);
      } else {
        checkLength(text.append(item));
      }
      for (int i = parts.size() - 1; i >= 0; i--) {
        pending.push(parts.get(i));
      }
    }
  }

  final String text() {
    return text.toString();
  }

  /** Returns the parts between two brackets, with a separator between any two. */
  static List<Object> join(String open, List<?> parts, String separator, String close) {
    List<Object> items = new ArrayList<>(List.of(open));
    for (Object part : parts) {
      if (items.size() > 1) {
        items.add(separator);
      }
      items.add(part);
    }
    items.add(close);
    return items;
  }

  /** What could not be read again is not written. */
  static void checkLength(StringBuilder text) {
    if (text.length() > Source.MAX_LENGTH) {
      throw new LimitException(
          "the set takes more than " + (Source.MAX_LENGTH >> 20) + " MiB in this format");
    }
  }
}
