package org.latticount.benchmarks.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.latticount.number.Rational;

/** Finds the answer in what each program writes. A missing answer is an {@link IOException}. */
final class Outputs {
  private static final String FRACTION = "(\\d+(?:/\\d+)?)";

  private Outputs() {}

  /** Reads the standard output of latticount, which is JSON for a series. */
  static Answer latticount(Question question, String output) throws IOException {
    if (question != Question.EHRHART) {
      return new Answer.Value(find("\\A(infinite|" + FRACTION + ")\\s*\\z", output).group(1));
    }
    JsonNode series = new ObjectMapper().readTree(output).required("series");
    List<Rational> numerator = new ArrayList<>();
    series.required("numerator").forEach(entry -> numerator.add(fraction(entry.asText())));
    List<Integer> denominator = new ArrayList<>();
    for (JsonNode factor : series.required("denominator")) {
      denominator.addAll(Collections.nCopies(factor.path(1).asInt(), factor.path(0).asInt()));
    }
    return new Series(numerator, denominator);
  }

  /** Reads LattE's file {@code numOfLatticePoints} for a count, and else its standard output. */
  static Answer latte(Question question, String output) throws IOException {
    return switch (question) {
      case COUNT -> new Answer.Value(find("\\A\\s*(-?\\d+)\\s*\\z", output).group(1));
      case VOLUME -> new Answer.Value(find("Answer: " + FRACTION, output).group(1));
      case EHRHART -> {
        List<Rational> coefficients = new ArrayList<>();
        String line = find("(?m)^.* \\* t\\^\\d+.*$", output).group();
        for (MatchResult term : all("([-+]) " + FRACTION + " \\* t\\^(\\d+)", line)) {
          int gap = Integer.parseInt(term.group(3)) - coefficients.size();
          coefficients.addAll(Collections.nCopies(gap, Rational.ZERO));
          coefficients.add(fraction(term.group(1) + term.group(2)));
        }
        yield Series.ofPolynomial(coefficients);
      }
    };
  }

  /** Reads the standard output of {@code barvinok_count}, where -1 stands for infinity. */
  static Answer barvinok(String output) throws IOException {
    String count = find("(?m)^ *(-?\\d+)\\s*\\z", output).group(1);
    return new Answer.Value(count.equals("-1") ? "infinite" : count);
  }

  /** Reads Normaliz's {@code .out} file. */
  static Answer normaliz(Question question, String output) throws IOException {
    return switch (question) {
      case COUNT -> new Answer.Value(find("(\\d+) lattice points in polytope", output).group(1));
      case VOLUME -> normalizVolume(output);
      case EHRHART -> normalizSeries(output);
    };
  }

  /** Normaliz's volume is that of the lattice times the factorial of the dimension. */
  private static Answer normalizVolume(String output) throws IOException {
    Rational volume =
        fraction(find("volume \\(lattice normalized\\) = " + FRACTION, output).group(1));
    MatchResult size = find("(?m)^(rank|affine dimension of the polyhedron) = (\\d+)", output);
    int dimension = Integer.parseInt(size.group(2)) - (size.group(1).equals("rank") ? 1 : 0);
    for (int k = 2; k <= dimension; k++) {
      volume = volume.divide(Rational.of(k));
    }
    return new Answer.Value(volume.toString());
  }

  private static Answer normalizSeries(String output) throws IOException {
    MatchResult series =
        find("(?:Hilbert|Ehrhart) series:\\R(.*)\\Rdenominator with \\d+ factors:\\R(.*)", output);
    List<Rational> numerator = new ArrayList<>();
    for (MatchResult coefficient : all("-?\\d+", series.group(1))) {
      numerator.add(fraction(coefficient.group()));
    }
    List<Integer> denominator = new ArrayList<>();
    for (MatchResult factor : all("(\\d+): *(\\d+)", series.group(2))) {
      denominator.addAll(
          Collections.nCopies(Integer.parseInt(factor.group(2)), Integer.valueOf(factor.group(1))));
    }
    return new Series(numerator, denominator);
  }

  private static Rational fraction(String text) {
    String[] parts = text.split("/", 2);
    return Rational.of(
        new BigInteger(parts[0]), parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]));
  }

  private static MatchResult find(String pattern, String text) throws IOException {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .findFirst()
        .orElseThrow(() -> new IOException("no answer in the output"));
  }

  private static List<MatchResult> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }
}
