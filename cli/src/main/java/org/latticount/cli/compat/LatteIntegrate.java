package org.latticount.cli.compat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.latticount.Hull;
import org.latticount.IntegerSet;
import org.latticount.Integral;
import org.latticount.Options;
import org.latticount.Volume;
import org.latticount.Weight;
import org.latticount.error.InputException;
import org.latticount.number.Rational;

/** LattE's {@code integrate}. */
final class LatteIntegrate {
  private static final MathContext DIGITS = new MathContext(32);
  private static final String HELP =
      """
      usage: integrate --valuation=volume|integrate [OPTIONS...] FILE
        --vrep, --cdd                  FILE has LattE's vertices, or is in cdd's format
        --dilation=N                   take a dilate
        --monomials=F                  the integrand, as [[coefficient, [exponents]], ...]
        --linear-forms=F               as [[coefficient, [power, [form]]], ...]
        --product-linear-forms=F       as [[coefficient, [[power, [form]], ...]], ...]
      Options that choose among LattE's algorithms are accepted and ignored.
      """;

  private final LatteRun latte;
  private final Options options = Options.defaults();
  private @Nullable String valuation;
  private @Nullable String integrand;

  LatteIntegrate(LatteRun latte) {
    this.latte = latte;
  }

  int run() throws IOException {
    for (String option = latte.nextOption(); option != null; option = latte.nextOption()) {
      if (option.equals("--help")) {
        latte.err(HELP);
        return 0;
      } else if (option.equals("--valuation=volume") || option.equals("--valuation=integrate")) {
        valuation = LatteRun.value(option);
      } else if (option.startsWith("--valuation=")) {
        throw StandIn.unsupported(option);
      } else if (LatteRun.startsWithAny(option, Integrand.OPTIONS)) {
        integrand = option;
      } else if (!List.of("--triangulate", "--cone-decompose", "--all").contains(option)) {
        throw LatteRun.unknown(option);
      }
    }
    if (valuation == null) {
      throw new InputException("--valuation=??? missing. Type --help");
    }
    IntegerSet set = latte.read();
    Hull hull = Hull.of(set, options);
    if (hull.dimension() < 0) {
      throw new InputException(LatteRun.EMPTY);
    } else if (!hull.isBounded()) {
      throw new InputException("Cannot compute valuation for unbounded polyhedron.");
    }
    if (valuation.equals("volume")) {
      print("Volume", Volume.of(set, options).value());
    } else {
      print("Integration", integral(set, hull));
    }
    return 0;
  }

  /** LattE measures a flat polytope within its hull, but has no integrals there. */
  private Rational integral(IntegerSet set, Hull hull) throws IOException {
    if (integrand == null) {
      throw new InputException(
          "expected one of " + String.join("FILE, ", Integrand.OPTIONS) + "FILE");
    }
    Weight weight =
        Integrand.read(integrand, latte.path(LatteRun.value(integrand)), set.variables());
    if (hull.dimension() < set.variables().size()) {
      latte.err("The polytope is not of full dimension, so the integral is 0.\n");
      return Rational.ZERO;
    }
    return Integral.of(set, weight, options);
  }

  private void print(String title, Rational value) {
    BigDecimal decimal =
        new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), DIGITS);
    latte.out(
        String.join(
            "\n",
            "",
            title + " (using latticount)",
            "     Answer: " + value,
            "     Decimal: " + decimal.stripTrailingZeros().toPlainString(),
            "     Time: " + latte.time(),
            "Computational time (algorithms + processing + program control)",
            "     Total time: " + latte.time(),
            ""));
  }
}
