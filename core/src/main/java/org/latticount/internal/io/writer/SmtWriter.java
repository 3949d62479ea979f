package org.latticount.internal.io.writer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.latticount.error.InputException;
import org.latticount.internal.model.set.Affine;
import org.latticount.internal.model.set.Formula;
import org.latticount.internal.model.set.Formulas;
import org.latticount.internal.model.set.Local;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.run.Run;

/** Writes a set in SMT-LIB 2. Floors and shared parts outside quantifiers are defined once. */
public final class SmtWriter extends FormulaText {
  private final IdentityHashMap<Formula, String> defined = new IdentityHashMap<>();

  /** The quantified columns, and the floors that depend on one. */
  private final BitSet bound = new BitSet();

  private SmtWriter(SetModel model, Run run) {
    super(model, run);
  }

  public static String write(SetModel model, Run run) {
    if (!model.parameters().isEmpty()) {
      throw new InputException("smtlib cannot hold parameters; isl and polylib can");
    }
    SmtWriter writer = new SmtWriter(model, run);
    boolean quantified = model.locals().stream().anyMatch(Local.Quantified.class::isInstance);
    writer.print(List.of("(set-logic " + (quantified ? "LIA" : "QF_LIA") + ")\n"));
    writer.declareColumns();
    List<Formula> conjuncts = Formulas.conjuncts(model.formula());
    writer.defineSharedParts(new Formula.And(conjuncts));
    for (Formula conjunct : conjuncts) {
      writer.print(List.of("(assert ", conjunct, ")\n"));
    }
    writer.print(List.of("(check-sat)\n"));
    return writer.text();
  }

  private void declareColumns() {
    for (int column = 0; column < model.columns(); column++) {
      Local.Floor floor = floor(column);
      if (column < coordinates) {
        print(List.of("(declare-const " + name(column) + " Int)\n"));
      } else if (floor == null || isBound(floor.numerator())) {
        bound.set(column);
      } else {
        print(List.of("(define-fun " + name(column) + " () Int "));
        print(quotient(floor));
        print(List.of(")\n"));
      }
    }
  }

  private void defineSharedParts(Formula formula) {
    List<Formula> order = Formulas.bottomUp(formula);
    IdentityHashMap<Formula, Integer> uses = new IdentityHashMap<>();
    for (Formula whole : order) {
      Formulas.parts(whole).forEach(part -> uses.merge(part, 1, Integer::sum));
    }
    Set<Formula> open = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Formula part : order) {
      Affine form = Formulas.form(part);
      List<Formula> below = Formulas.parts(part);
      if ((form != null && isBound(form)) || below.stream().anyMatch(open::contains)) {
        open.add(part);
      } else if (!below.isEmpty() && uses.getOrDefault(part, 0) > 1) {
        String name = freshName("b");
        print(List.of("(define-fun " + name + " () Bool ", part, ")\n"));
        defined.put(part, name);
      }
    }
  }

  private boolean isBound(Affine form) {
    return form.coefficients().keySet().stream().anyMatch(bound::get);
  }

  @Override
  List<Object> expand(Formula formula) {
    String name = defined.get(formula);
    if (name != null) {
      return List.of(name);
    } else if (formula instanceof Formula.Comparison comparison) {
      String relation =
          switch (comparison.relation()) {
            case EQUAL -> "(= ";
            case AT_LEAST -> "(>= ";
            case ABOVE -> "(> ";
          };
      return List.of(relation, comparison.form(), " 0)");
    } else if (formula instanceof Formula.Congruence congruence) {
      return List.of("(= (mod ", congruence.form(), " " + congruence.modulus() + ") 0)");
    } else if (formula instanceof Formula.Not not) {
      return List.of("(not ", not.body(), ")");
    } else if (formula instanceof Formula.Exists exists) {
      String variables =
          exists.columns().stream()
              .map(c -> "(" + name(c) + " Int)")
              .collect(Collectors.joining(" "));
      return List.of("(exists (" + variables + ") ", exists.body(), ")");
    }
    boolean all = formula instanceof Formula.And;
    List<Formula> parts = Formulas.parts(formula);
    if (parts.size() < 2) {
      return List.of(parts.isEmpty() ? String.valueOf(all) : parts.get(0));
    }
    return join(all ? "(and " : "(or ", parts, " ", ")");
  }

  @Override
  List<Object> expand(Affine form) {
    boolean constant = form.constant().signum() != 0 || form.coefficients().isEmpty();
    boolean sum = form.coefficients().size() + (constant ? 1 : 0) > 1;
    String gap = sum ? " " : "";
    List<Object> items = new ArrayList<>(List.of(sum ? "(+" : ""));
    for (Map.Entry<Integer, BigInteger> term : form.coefficients().entrySet()) {
      boolean unit = term.getValue().equals(BigInteger.ONE);
      Local.Floor floor = floor(term.getKey());
      items.add(gap + (unit ? "" : "(* " + numeral(term.getValue()) + " "));
      items.addAll(
          floor != null && bound.get(term.getKey())
              ? quotient(floor)
              : List.of(name(term.getKey())));
      items.add(unit ? "" : ")");
    }
    items.add((constant ? gap + numeral(form.constant()) : "") + (sum ? ")" : ""));
    return items;
  }

  private static List<Object> quotient(Local.Floor floor) {
    return List.of("(div ", floor.numerator(), " " + floor.denominator() + ")");
  }

  private static String numeral(BigInteger value) {
    return value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
  }
}
