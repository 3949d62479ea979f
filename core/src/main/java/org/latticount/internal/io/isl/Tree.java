package org.latticount.internal.io.isl;

import java.math.BigInteger;
import java.util.List;
import org.latticount.error.InputException;
import org.latticount.internal.model.set.Linear;
import org.latticount.internal.text.Numbers;
import org.latticount.internal.text.Places;
import org.latticount.internal.text.Source;
import org.latticount.number.Rational;

/**
 * A node of a parsed expression or condition.
 *
 * @param token its place, and for a number, a name or a comparison its text
 */
record Tree(Kind kind, Token token, List<Tree> parts) {
  enum Kind {
    NUMBER,
    NAME,
    SUM,
    NEGATE,
    PRODUCT,
    RECIPROCAL,
    POWER,
    MOD,
    FLOOR,
    CEILING,
    MIN,
    MAX,
    ABS,
    /** A condition and two values. */
    CHOICE,
    AND,
    OR,
    NOT,
    /** Lists, each of which but the first has the comparison before it as its token. */
    CHAIN,
    LIST,
    /** Two values and a modulus. */
    CONGRUENCE,
    /** Bindings, and last the body. */
    EXISTS,
    /** A name, and perhaps its value. */
    BINDING
  }

  static Tree of(Kind kind, Token token, Tree... parts) {
    return new Tree(kind, token, List.of(parts));
  }

  Tree part(int index) {
    return parts.get(index);
  }

  /** Returns the value of a number. */
  Rational number(Source source) {
    return token.text().charAt(0) == source.text().charAt(token.start())
        ? Numbers.parse(source, token.start(), token.end())
        : superscript();
  }

  /** Returns whether no name occurs in it. */
  boolean isConstant() {
    boolean constant = kind != Kind.NAME;
    for (int i = 0; constant && i < parts.size(); i++) {
      constant = part(i).isConstant();
    }
    return constant;
  }

  /** Gives a fault this node's place, unless it has one. */
  InputException place(InputException fault, Source source) {
    return Places.at(source, token.start(), fault);
  }

  private Rational superscript() {
    Linear.checkBits(3.33 * token.text().length());
    return Rational.of(new BigInteger(token.text()));
  }
}
