package org.latticount.internal.model.set;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.math.arithmetic.Integers;

/**
 * A formula as a graph of conjunctions and thresholds, in which equal parts are one node. Nodes are
 * numbered from 1, each after its parts. A literal is a node's number, or minus that for its
 * negation. A threshold says that a direction, which is a primitive linear form with a positive
 * first coefficient, is at least some integer.
 */
final class Circuit {
  static final int TRUE = 1;

  /** A node. */
  sealed interface Node {}

  record Conjunction(int[] parts) implements Node {}

  record Threshold(int direction, BigInteger least) implements Node {}

  /** The column {@code floor(form / modulus)} serves all congruences that differ by a constant. */
  private record Quotient(int column, Affine form) {}

  private final int coordinates;
  private final Map<Integer, Local> locals;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Affine> directions = new ArrayList<>();
  private final Map<List<?>, Integer> nodeNumbers = new HashMap<>();
  private final Map<List<Object>, Integer> directionNumbers = new HashMap<>();
  private final Map<List<?>, Quotient> quotients = new HashMap<>();
  private final Map<Integer, int[]> definitions = new HashMap<>();
  private final int root;

  Circuit(SetModel model) {
    coordinates = model.parameters().size() + model.variables().size();
    locals = Renumbering.locals(model);
    node(List.of(), new Conjunction(new int[0]));
    for (int column = coordinates; column < model.columns(); column++) {
      if (locals.get(column) instanceof Local.Floor floor) {
        define(column, floor);
      }
    }
    IdentityHashMap<Formula, Integer> literals = new IdentityHashMap<>();
    int literal = TRUE;
    for (Formula formula : Formulas.bottomUp(model.formula())) {
      List<Formula> parts = Formulas.parts(formula);
      int[] below = new int[parts.size()];
      for (int i = 0; i < below.length; i++) {
        below[i] = Objects.requireNonNull(literals.get(parts.get(i)));
      }
      literal = translate(formula, below);
      literals.put(formula, literal);
    }
    root = literal;
  }

  int root() {
    return root;
  }

  /** Returns the highest number of a node. */
  int size() {
    return nodes.size();
  }

  Node node(int literal) {
    return nodes.get(Math.abs(literal) - 1);
  }

  List<Affine> directions() {
    return directions;
  }

  int coordinates() {
    return coordinates;
  }

  /** Returns the model's locals and the quotients of its congruences, by column. */
  Map<Integer, Local> locals() {
    return locals;
  }

  /** Returns for each floor's column the two literals, on one direction, that define it. */
  Map<Integer, int[]> definitions() {
    return definitions;
  }

  private int translate(Formula formula, int[] parts) {
    if (formula instanceof Formula.Comparison comparison) {
      return switch (comparison.relation()) {
        case EQUAL -> equal(comparison.form(), BigInteger.ZERO);
        case AT_LEAST -> atLeast(comparison.form(), BigInteger.ZERO);
        case ABOVE -> atLeast(comparison.form(), BigInteger.ONE);
      };
    } else if (formula instanceof Formula.Congruence congruence) {
      return divisible(congruence.form(), congruence.modulus());
    } else if (formula instanceof Formula.And) {
      return and(parts);
    } else if (formula instanceof Formula.Not) {
      return -parts[0];
    } else if (formula instanceof Formula.Or) {
      for (int i = 0; i < parts.length; i++) {
        parts[i] = -parts[i];
      }
      return -and(parts);
    }
    throw new SelfCheckException("a quantifier was left in a set that is cut into pieces");
  }

  private int and(int... literals) {
    Set<Integer> distinct = new LinkedHashSet<>();
    for (int literal : literals) {
      if (literal == -TRUE || distinct.contains(-literal)) {
        return -TRUE;
      } else if (literal != TRUE) {
        distinct.add(literal);
      }
    }
    int[] parts = new int[distinct.size()];
    int count = 0;
    for (int literal : distinct) {
      parts[count++] = literal;
    }
    return count == 1
        ? parts[0]
        : node(List.copyOf(new TreeSet<>(distinct)), new Conjunction(parts));
  }

  private int equal(Affine form, BigInteger value) {
    return and(atLeast(form, value), -atLeast(form, value.add(BigInteger.ONE)));
  }

  private int atLeast(Affine form, BigInteger value) {
    BigInteger least = value.subtract(form.constant());
    if (form.coefficients().isEmpty()) {
      return least.signum() <= 0 ? TRUE : -TRUE;
    } else if (form.coefficients().values().iterator().next().signum() < 0) {
      return -atLeast(form.negate(), BigInteger.ONE.subtract(value));
    }
    BigInteger content = form.content();
    Map<Integer, BigInteger> primitive = new HashMap<>();
    for (Map.Entry<Integer, BigInteger> entry : form.coefficients().entrySet()) {
      primitive.put(entry.getKey(), entry.getValue().divide(content));
    }
    Affine direction = new Affine(primitive, BigInteger.ZERO);
    Integer number = directionNumbers.putIfAbsent(key(direction), directions.size());
    if (number == null) {
      number = directions.size();
      directions.add(direction);
    }
    least = Integers.ceilingDivide(least, content);
    return node(List.of(number, least), new Threshold(number, least));
  }

  private int divisible(Affine form, BigInteger modulus) {
    Map<Integer, BigInteger> residues = new HashMap<>();
    for (Map.Entry<Integer, BigInteger> entry : form.coefficients().entrySet()) {
      residues.put(entry.getKey(), Integers.centred(entry.getValue(), modulus));
    }
    Affine reduced = new Affine(residues, form.constant().mod(modulus));
    if (reduced.coefficients().isEmpty()) {
      return reduced.constant().signum() == 0 ? TRUE : -TRUE;
    }
    List<?> key = List.of(key(reduced), modulus);
    Quotient quotient = quotients.get(key);
    if (quotient == null) {
      quotient = new Quotient(coordinates + locals.size(), reduced);
      quotients.put(key, quotient);
      Local.Floor floor = new Local.Floor(reduced, modulus);
      locals.put(quotient.column(), floor);
      define(quotient.column(), floor);
    }
    return equal(
        remainder(quotient.column(), new Local.Floor(quotient.form(), modulus)),
        quotient.form().constant().subtract(reduced.constant()).mod(modulus));
  }

  private void define(int column, Local.Floor floor) {
    Affine remainder = remainder(column, floor);
    definitions.put(
        column,
        new int[] {atLeast(remainder, BigInteger.ZERO), -atLeast(remainder, floor.denominator())});
  }

  private static Affine remainder(int column, Local.Floor floor) {
    Map<Integer, BigInteger> coefficients = new HashMap<>(floor.numerator().coefficients());
    coefficients.put(column, floor.denominator().negate());
    return new Affine(coefficients, floor.numerator().constant());
  }

  private int node(List<?> key, Node node) {
    Integer known = nodeNumbers.putIfAbsent(key, nodes.size() + 1);
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size();
  }

  /** Lists the linear part, since the hash codes of maps of small numbers collide. */
  private static List<Object> key(Affine form) {
    List<Object> key = new ArrayList<>(form.coefficients().keySet());
    key.addAll(form.coefficients().values());
    return key;
  }
}
