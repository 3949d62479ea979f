package org.latticount.cli.command;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.latticount.Decomposition;
import org.latticount.GeneratingFunction;
import org.latticount.cli.Arguments;
import org.latticount.cli.Console;
import org.latticount.error.InputException;
import org.latticount.number.Rational;
import picocli.CommandLine.Option;

/** What {@code genfun} and {@code omega} share: how cones are split, and what is printed. */
final class FunctionOptions {
  @Option(
      names = "--strategy",
      paramLabel = "S",
      description = "fast (default), or the paper's own steps: paper, decdenu or cteuclid.")
  private Decomposition.@Nullable Strategy strategy;

  @Option(
      names = "--multiplier",
      paramLabel = "K",
      description =
          "Within the paper's steps: paper (Minkowski's bound), decdenu (coprime) or cteuclid (1).")
  private Decomposition.@Nullable Strategy multiplier;

  @Option(
      names = "--max-index",
      paramLabel = "N",
      description = "Leave cones of index up to N unsplit: fewer terms, longer numerators.")
  private int maxIndex = 1;

  @Option(
      names = "--substitute",
      paramLabel = "LIST",
      description = "Replace variables by monomials, as in 'x=t, y=t^2, z=1'.")
  private @Nullable String substitution;

  @Option(names = "--series", paramLabel = "N", description = "Expand up to total degree N.")
  private @Nullable Long degree;

  @Option(names = "--simplify", description = "Add the terms up to one reduced fraction.")
  private boolean simplify;

  @Option(
      names = "--at",
      paramLabel = "POINT",
      description = "Print the value at 'x=1/2,y=3', at '1/2,3', or at one value for all, as 1.")
  private @Nullable String point;

  @Option(names = "--latex", description = "Print the result as LaTeX.")
  private boolean latex;

  @Option(names = "--trace", description = "Show the paper's recursion as a tree, on stderr.")
  private boolean trace;

  @Option(names = "--graphviz", description = "Print that tree for Graphviz, and not the function.")
  private boolean graphviz;

  @Option(
      names = "--check-invariants",
      description = "Check the paper's invariants and bounds at every state.")
  private boolean checkInvariants;

  /** Returns whether an option was given that is about cones. */
  boolean splits() {
    return strategy != null || maxIndex != 1 || needsPaper();
  }

  Decomposition decomposition() {
    if (multiplier == Decomposition.Strategy.FAST) {
      throw new InputException("expected the multiplier paper, decdenu or cteuclid");
    }
    if (strategy == Decomposition.Strategy.FAST && needsPaper()) {
      throw new InputException(
          "--multiplier, --trace, --graphviz and --check-invariants go with --strategy paper");
    }
    Decomposition.Strategy chosen = strategy;
    if (chosen == null || chosen == Decomposition.Strategy.PAPER) {
      boolean paper = chosen != null || needsPaper();
      chosen = paper ? Decomposition.Strategy.PAPER : Decomposition.Strategy.FAST;
      chosen = Objects.requireNonNullElse(multiplier, chosen);
    } else if (multiplier != null && multiplier != chosen) {
      throw new InputException("--strategy and --multiplier name different multipliers");
    }
    Decomposition decomposition =
        Decomposition.defaults().withStrategy(chosen).withMaxIndex(maxIndex);
    return checkInvariants ? decomposition.withInvariantChecks() : decomposition;
  }

  /** Substitutes, expands, simplifies and evaluates, in this order, and prints the result. */
  void print(GeneratingFunction function, boolean json, Console console) throws IOException {
    if (json && latex) {
      throw new InputException("choose one of --json and --latex");
    }
    boolean changes = substitution != null || degree != null || simplify || point != null;
    if (graphviz && (json || latex || changes)) {
      throw new InputException(
          "--graphviz prints the recursion alone; leave out the options for the function");
    }
    if (trace) {
      function.writeTrace(console.err());
      console.err().flush();
    }
    GeneratingFunction result = function;
    if (substitution != null) {
      result = result.substitute(Arguments.intact(substitution));
    }
    result = degree == null ? result : result.series(degree);
    result = simplify ? result.simplify() : result;
    try (Spool spool = new Spool()) {
      if (graphviz) {
        result.writeGraphviz(spool);
      } else if (point != null) {
        spool.write(value(result.evaluate(Arguments.intact(point)), json) + "\n");
      } else if (json) {
        result.write(spool, GeneratingFunction.Style.JSON);
      } else {
        result.write(spool, latex ? GeneratingFunction.Style.LATEX : GeneratingFunction.Style.TEXT);
      }
      spool.release(console.out());
    }
  }

  static Path path(String file) throws IOException {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new IOException(file + ": no valid file name in this locale; try LC_ALL=C.UTF-8", e);
    }
  }

  private String value(Rational value, boolean json) {
    if (json) {
      return "{\"value\":\"" + value + "\"}";
    }
    return latex && !value.isInteger()
        ? "\\frac{" + value.numerator() + "}{" + value.denominator() + "}"
        : value.toString();
  }

  private boolean needsPaper() {
    return multiplier != null || trace || graphviz || checkInvariants;
  }
}
