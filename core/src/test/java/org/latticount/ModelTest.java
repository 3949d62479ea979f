package org.latticount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.latticount.error.InputException;
import org.latticount.internal.io.isl.IslReader;
import org.latticount.internal.io.smt.SmtReader;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.text.Source;
import org.latticount.testing.Models;
import org.latticount.testing.Seeds;

class ModelTest {
  /** The same thing in Java, as isl's text, as SMT-LIB, and as a function of the point. */
  private record Term(Expression java, String text, String smt, Function<long[], Long> value) {}

  private record Claim(Condition java, String text, String smt, Predicate<long[]> holds) {}

  @Test
  void randomConditionsAgreeWithTheirDefinitionInEveryNotation() {
    Seeds.forEach(
        150,
        random -> {
          Model model = new Model();
          List<Expression> xs = model.variables("x", 2);
          Claim claim = claim(random, xs, 2);
          long expected = 0;
          for (long x = -6; x <= 6; x++) {
            for (long y = -6; y <= 6; y++) {
              expected += claim.holds().test(new long[] {x, y}) ? 1 : 0;
            }
          }
          IntegerSet built =
              model.where(xs.get(0).between(-6, 6), xs.get(1).between(-6, 6), claim.java());
          SetModel text = IslReader.read(Source.of("t", "-6 <= x1, x2 <= 6; " + claim.text()));
          String script =
              "(declare-const x1 Int) (declare-const x2 Int)"
                  + "(assert (and (<= -6 x1 6) (<= -6 x2 6) %s))".formatted(claim.smt());
          SetModel smt = SmtReader.read(Source.of("t", script));
          for (IntegerSet set : List.of(built, new IntegerSet(text), new IntegerSet(smt))) {
            assertThat(set.count().value()).as(claim.text()).isEqualTo(expected);
          }
        });
  }

  @Test
  void anImageHoldsEachValueOnce() {
    IntegerSet square =
        new IntegerSet(IslReader.read(Source.of("t", "0 <= a, b <= 3; a mod 2 = 1")));
    IntegerSet sums = Model.image(square, List.of("s"), p -> List.of(p.get(0).plus(p.get(1))));
    assertThat(sums.variables()).containsExactly("s");
    assertThat(Models.count(sums.model(), 8)).isEqualTo(6);
  }

  @Test
  void membershipSharesParametersAndNeedsIntegers() {
    IntegerSet evens =
        new IntegerSet(
            IslReader.read(Source.of("t", "[n] -> { [i] : exists k : 0 <= i = 2k < n }")));
    Model model = new Model();
    Expression x = model.variable("x");
    IntegerSet set =
        model.where(model.parameter("n").equalTo(5), model.member(evens, List.of(x.dividedBy(2))));
    assertThat(set.parameters()).containsExactly("n");
    assertThat(Models.count(set.model(), 9)).isEqualTo(3);
  }

  @Test
  void longChainsOfCallsNeedNoStack() {
    Model model = new Model();
    Expression x = model.variable("x");
    Condition all = x.atMost(5);
    for (int k = 0; k < 20_000; k++) {
      all = all.and(x.atLeast(-k));
    }
    assertThat(model.where(all).count().value()).isEqualTo(6);
  }

  @Test
  void misuseIsRefused() {
    Model model = new Model();
    Expression x = model.variable("x");
    assertThatThrownBy(() -> model.parameter("x")).hasMessage("'x' is already declared");
    assertThatThrownBy(() -> model.variable("a b")).hasMessageContaining("is no name");
    assertThatThrownBy(() -> x.mod(0)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> x.dividedBy(0)).hasMessage("division by zero");
    assertThatThrownBy(() -> x.atMost(new Model().variable("x")))
        .hasMessageContaining("two models");
    List<Expression> leaked = new ArrayList<>();
    Condition even =
        model.exists(
            "k",
            k -> {
              leaked.add(k);
              return x.equalTo(k.times(2));
            });
    assertThatThrownBy(() -> model.where(even, leaked.get(0).dividedBy(2).floor().atLeast(0)))
        .hasMessage("'k' is used outside its 'exists'");
  }

  private static Claim claim(SplittableRandom random, List<Expression> xs, int depth) {
    if (depth > 0) {
      Claim a = claim(random, xs, depth - 1);
      Claim b = claim(random, xs, random.nextInt(depth));
      return switch (random.nextInt(3)) {
        case 0 -> join(a.java().and(b.java()), a, "and", "and", b, a.holds().and(b.holds()));
        case 1 -> join(a.java().or(b.java()), a, "or", "or", b, a.holds().or(b.holds()));
        default ->
            join(
                a.java().implies(b.java()),
                a,
                "implies",
                "=>",
                b,
                a.holds().negate().or(b.holds()));
      };
    }
    Term a = term(random, xs, random.nextInt(3));
    Term b = term(random, xs, random.nextInt(2));
    Function<long[], Long> gap = p -> a.value().apply(p) - b.value().apply(p);
    return switch (random.nextInt(4)) {
      case 0 -> compare(a.java().equalTo(b.java()), a, "=", "=", b, p -> gap.apply(p) == 0);
      case 1 ->
          compare(a.java().notEqualTo(b.java()), a, "!=", "distinct", b, p -> gap.apply(p) != 0);
      case 2 -> compare(a.java().lessThan(b.java()), a, "<", "<", b, p -> gap.apply(p) < 0);
      default -> compare(a.java().atLeast(b.java()), a, ">=", ">=", b, p -> gap.apply(p) >= 0);
    };
  }

  private static Claim join(
      Condition java, Claim a, String text, String smt, Claim b, Predicate<long[]> holds) {
    return new Claim(
        java,
        "(%s) %s (%s)".formatted(a.text(), text, b.text()),
        "(%s %s %s)".formatted(smt, a.smt(), b.smt()),
        holds);
  }

  private static Claim compare(
      Condition java, Term a, String text, String smt, Term b, Predicate<long[]> holds) {
    return new Claim(
        java, a.text() + text + b.text(), "(%s %s %s)".formatted(smt, a.smt(), b.smt()), holds);
  }

  private static Term term(SplittableRandom random, List<Expression> xs, int depth) {
    if (depth == 0) {
      int i = random.nextInt(2);
      long factor = random.nextInt(-2, 3);
      long shift = random.nextInt(-3, 4);
      return new Term(
          xs.get(i).times(factor).plus(shift),
          "(%dx%d + %d)".formatted(factor, i + 1, shift),
          "(+ (* %d x%d) %d)".formatted(factor, i + 1, shift),
          p -> factor * p[i] + shift);
    }
    Term a = term(random, xs, depth - 1);
    Term b = term(random, xs, depth - 1);
    long m = random.nextInt(2, 5);
    Expression x = a.java();
    Expression y = b.java();
    return switch (random.nextInt(8)) {
      case 0 -> of(x.minus(y), "(A - B)", "(- A B)", a, b, m, (u, v) -> u - v);
      case 1 -> of(x.mod(m), "(A mod M)", "(mod A M)", a, b, m, (u, v) -> Math.floorMod(u, m));
      case 2 ->
          of(
              x.dividedBy(m).floor(),
              "floor(A/M)",
              "(div A M)",
              a,
              b,
              m,
              (u, v) -> Math.floorDiv(u, m));
      case 3 ->
          of(
              x.dividedBy(-m).ceiling(),
              "ceil(A/-M)",
              "(div A -M)",
              a,
              b,
              m,
              (u, v) -> -Math.floorDiv(u, m));
      case 4 -> of(x.abs(), "abs(A)", "(abs A)", a, b, m, (u, v) -> Math.abs(u));
      case 5 -> of(x.min(y), "min(A, B)", "(ite (< A B) A B)", a, b, m, Math::min);
      case 6 -> of(x.max(y), "max(A, B)", "(ite (< A B) B A)", a, b, m, Math::max);
      default ->
          of(
              x.atMost(m).choose(y, x),
              "(A <= M ? B : A)",
              "(ite (<= A M) B A)",
              a,
              b,
              m,
              (u, v) -> u <= m ? v : u);
    };
  }

  private static Term of(
      Expression java,
      String text,
      String smt,
      Term a,
      Term b,
      long m,
      BiFunction<Long, Long, Long> f) {
    return new Term(
        java,
        text.replace("A", a.text()).replace("B", b.text()).replace("M", "" + m),
        smt.replace("A", a.smt()).replace("B", b.smt()).replace("M", "" + m),
        p -> f.apply(a.value().apply(p), b.value().apply(p)));
  }
}
