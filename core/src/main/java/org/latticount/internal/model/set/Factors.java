package org.latticount.internal.model.set;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Splits a set into a Cartesian product, so that counts multiply rather than pieces. */
public final class Factors {
  /**
   * A set with all parameters of the whole, and some of its variables, perhaps none.
   *
   * @param variables the positions of its variables among those of the whole, rising
   */
  public record Factor(List<Integer> variables, SetModel model) {}

  private static final int NONE = -1;

  /** A union-find forest of the columns; NONE for those that depend on parameters alone. */
  private final int[] parent;

  private Factors(SetModel model, Map<Integer, Local> locals) {
    parent = new int[model.columns()];
    for (int column = 0; column < parent.length; column++) {
      parent[column] = column < model.parameters().size() ? NONE : column;
      if (locals.get(column) instanceof Local.Floor floor) {
        parent[column] = join(floor.numerator().coefficients().keySet());
      }
    }
  }

  /**
   * Returns at least one factor. No part of the outermost conjunction links two of them.
   * Quantifiers are allowed. A set that does not split is its own only factor.
   */
  public static List<Factor> of(SetModel model) {
    Map<Integer, Local> locals = Renumbering.locals(model);
    Factors links = new Factors(model, locals);
    List<Formula> conjuncts = Formulas.conjuncts(model.formula());
    IdentityHashMap<Formula, Integer> columnOf = links.link(conjuncts);
    int first = model.parameters().size();
    Map<Integer, List<Integer>> variables = new LinkedHashMap<>();
    Map<Integer, List<Formula>> formulas = new HashMap<>();
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < model.variables().size(); i++) {
      group(variables, links.root(first + i)).add(i);
      all.add(i);
    }
    for (Formula conjunct : conjuncts) {
      int root = links.root(Objects.requireNonNull(columnOf.get(conjunct)));
      group(variables, root);
      group(formulas, root).add(conjunct);
    }
    if (variables.size() <= 1) {
      return List.of(new Factor(all, model));
    }
    List<Factor> factors = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> block : variables.entrySet()) {
      Formula formula = new Formula.And(group(formulas, block.getKey()));
      factors.add(factor(model, locals, block.getValue(), formula));
    }
    return factors;
  }

  private static Factor factor(
      SetModel whole, Map<Integer, Local> locals, List<Integer> variables, Formula formula) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < whole.parameters().size(); column++) {
      columns.add(column);
    }
    List<String> names = new ArrayList<>();
    for (int variable : variables) {
      columns.add(whole.parameters().size() + variable);
      names.add(whole.variables().get(variable));
    }
    return new Factor(
        variables, Renumbering.model(whole.parameters(), names, columns, locals, formula));
  }

  /** Joins the columns of each formula, and returns one column, or NONE, for each. */
  private IdentityHashMap<Formula, Integer> link(List<Formula> conjuncts) {
    IdentityHashMap<Formula, Integer> columnOf = new IdentityHashMap<>();
    List<Formula> order = Formulas.bottomUp(new Formula.And(conjuncts));
    for (Formula formula : order.subList(0, order.size() - 1)) {
      List<Integer> columns = new ArrayList<>(Renumbering.ownColumns(formula));
      for (Formula part : Formulas.parts(formula)) {
        columns.add(columnOf.get(part));
      }
      columnOf.put(formula, join(columns));
    }
    return columnOf;
  }

  private int join(Collection<Integer> columns) {
    int joined = NONE;
    for (int column : columns) {
      int root = root(column);
      if (joined == NONE) {
        joined = root;
      } else if (root != NONE) {
        parent[root] = joined;
      }
    }
    return joined;
  }

  private int root(int column) {
    if (column == NONE || parent[column] == NONE) {
      return NONE;
    }
    int at = column;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private static <T> List<T> group(Map<Integer, List<T>> groups, int key) {
    return groups.computeIfAbsent(key, absent -> new ArrayList<>());
  }
}
