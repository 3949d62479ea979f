package org.latticount.internal.io.smt;

import java.util.ArrayList;
import java.util.List;
import org.latticount.error.InputException;
import org.latticount.internal.model.set.Arithmetic;
import org.latticount.internal.model.set.Formula;
import org.latticount.internal.model.set.Formula.Relation;
import org.latticount.internal.model.set.Formulas;
import org.latticount.internal.model.set.Linear;
import org.latticount.internal.model.set.Quantity;
import org.latticount.internal.text.Source;
import org.latticount.number.Rational;

/** The functions of the theories Core and Ints. Its faults have no place yet. */
final class Theory {
  private static final int ANY = Integer.MAX_VALUE;

  private final Arithmetic arithmetic;

  Theory(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  static Formula formula(Value value) {
    if (value instanceof Value.Truth truth) {
      return truth.formula();
    }
    throw new InputException("expected a Boolean, found a number");
  }

  static Quantity quantity(Value value) {
    if (value instanceof Value.Amount amount) {
      return amount.quantity();
    }
    throw new InputException("expected a number, found a Boolean");
  }

  Value apply(String function, List<Value> arguments) {
    return switch (function) {
      case "and" -> new Value.Truth(Formulas.and(formulas(arguments)));
      case "or" -> new Value.Truth(Formulas.or(formulas(arguments)));
      case "not" -> new Value.Truth(Formulas.not(formula(only(function, arguments))));
      case "=>", "implies" -> new Value.Truth(implication(arity(function, arguments, 2, ANY)));
      case "xor" -> new Value.Truth(parity(arity(function, arguments, 2, ANY)));
      case "=", "<", "<=", ">", ">=" ->
          new Value.Truth(chain(function, arity(function, arguments, 2, ANY)));
      case "distinct" -> new Value.Truth(distinct(arity(function, arguments, 2, ANY)));
      case "is_int" -> new Value.Truth(divisible(only(function, arguments), Rational.ONE));
      case "ite" -> choice(arity(function, arguments, 3, 3));
      default -> new Value.Amount(number(function, arguments));
    };
  }

  Formula divisible(Value value, Rational modulus) {
    return arithmetic.compare(
        arithmetic.mod(quantity(value), modulus), Relation.EQUAL, Linear.ZERO);
  }

  static Value only(String function, List<Value> arguments) {
    return arity(function, arguments, 1, 1).get(0);
  }

  static List<Value> arity(String function, List<Value> arguments, int least, int most) {
    if (arguments.size() < least || arguments.size() > most) {
      throw new InputException(
          Source.quote(function)
              + " takes "
              + (most > least ? "at least " : "")
              + least
              + (least == 1 ? " argument, found " : " arguments, found ")
              + arguments.size());
    }
    return arguments;
  }

  private Quantity number(String function, List<Value> arguments) {
    return switch (function) {
      case "+" -> arithmetic.sum(quantities(arity(function, arguments, 1, ANY)));
      case "-" -> difference(quantities(arity(function, arguments, 1, ANY)));
      case "*" -> fold(function, arity(function, arguments, 1, ANY));
      case "/", "div" -> fold(function, arity(function, arguments, 2, ANY));
      case "mod" -> fold(function, arity(function, arguments, 2, 2));
      case "abs" -> arithmetic.abs(quantity(only(function, arguments)));
      case "to_int" -> arithmetic.floor(quantity(only(function, arguments)));
      case "to_real" -> quantity(only(function, arguments));
      default ->
          throw new InputException("the function " + Source.quote(function) + " is not supported");
    };
  }

  private Quantity difference(List<Quantity> terms) {
    for (int i = terms.size() == 1 ? 0 : 1; i < terms.size(); i++) {
      terms.set(i, arithmetic.negate(terms.get(i)));
    }
    return arithmetic.sum(terms);
  }

  private Quantity fold(String function, List<Value> arguments) {
    Quantity result = quantity(arguments.get(0));
    for (Quantity next : quantities(arguments.subList(1, arguments.size()))) {
      result =
          arithmetic.charged(
              function.equals("*")
                  ? arithmetic.multiply(result, next)
                  : divide(function, result, Arithmetic.reciprocal(next)));
    }
    return result;
  }

  /** Division is Euclidean: the remainder is at least 0 for either sign of the divisor. */
  private Quantity divide(String function, Quantity dividend, Rational reciprocal) {
    if (function.equals("mod")) {
      return arithmetic.mod(dividend, Rational.ONE.divide(reciprocal.abs()));
    }
    Quantity quotient = arithmetic.scale(dividend, reciprocal);
    if (function.equals("/")) {
      return quotient;
    }
    return reciprocal.signum() > 0 ? arithmetic.floor(quotient) : arithmetic.ceiling(quotient);
  }

  private Value choice(List<Value> arguments) {
    Formula test = formula(arguments.get(0));
    Value no = arguments.get(2);
    return arguments.get(1) instanceof Value.Truth yes
        ? new Value.Truth(Formulas.choose(test, yes.formula(), formula(no)))
        : new Value.Amount(arithmetic.choose(test, quantity(arguments.get(1)), quantity(no)));
  }

  private Formula chain(String relation, List<Value> arguments) {
    List<Formula> links = new ArrayList<>();
    for (int i = 1; i < arguments.size(); i++) {
      links.add(compare(arguments.get(i - 1), relation, arguments.get(i)));
    }
    return Formulas.and(links);
  }

  private Formula distinct(List<Value> arguments) {
    arithmetic.charge(4L * (arguments.size() - 2) * arguments.size());
    List<Formula> pairs = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(Formulas.not(compare(arguments.get(j), "=", arguments.get(i))));
      }
    }
    return Formulas.and(pairs);
  }

  private Formula compare(Value a, String relation, Value b) {
    if (relation.equals("=") && a instanceof Value.Truth truth) {
      return Formulas.iff(truth.formula(), formula(b));
    }
    Quantity left = reused(a);
    Quantity right = reused(b);
    Relation kind = relation.endsWith("=") ? Relation.AT_LEAST : Relation.ABOVE;
    return relation.startsWith("<")
        ? arithmetic.compare(right, kind, left)
        : arithmetic.compare(left, relation.equals("=") ? Relation.EQUAL : kind, right);
  }

  /** A name can stand for a long form, which is then copied at each use. */
  private Quantity reused(Value value) {
    return arithmetic.charged(quantity(value));
  }

  private List<Quantity> quantities(List<Value> values) {
    List<Quantity> quantities = new ArrayList<>();
    for (Value value : values) {
      Quantity quantity = quantity(value);
      boolean single = quantity instanceof Linear form && form.coefficients().size() <= 1;
      quantities.add(single ? quantity : reused(value));
    }
    return quantities;
  }

  private static Formula implication(List<Value> arguments) {
    List<Formula> parts = formulas(arguments);
    for (int i = 0; i < parts.size() - 1; i++) {
      parts.set(i, Formulas.not(parts.get(i)));
    }
    return Formulas.or(parts);
  }

  private static Formula parity(List<Value> arguments) {
    Formula odd = Formulas.FALSE;
    for (Formula part : formulas(arguments)) {
      odd = Formulas.iff(Formulas.not(odd), part);
    }
    return odd;
  }

  private static List<Formula> formulas(List<Value> values) {
    List<Formula> formulas = new ArrayList<>();
    for (Value value : values) {
      formulas.add(formula(value));
    }
    return formulas;
  }
}
