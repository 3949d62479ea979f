package org.latticount.internal.longrun.survey;

/**
 * An estimate of a quantity that is not negative.
 *
 * @param low the lower end of a range that is likely to hold the true value
 */
public record Guess(double low, double value, double high) {
  public static Guess exactly(double value) {
    return new Guess(value, value, value);
  }

  /** Adds the ends, as if the errors were not independent. */
  public Guess plus(Guess other) {
    return new Guess(low + other.low, value + other.value, high + other.high);
  }

  public Guess plus(double amount) {
    return plus(exactly(amount));
  }

  /** Subtracts what is done of a quantity of which something is known to be left. */
  public Guess minus(double done) {
    return new Guess(
        Math.max(0, low - done),
        Math.max(value / 20, value - done),
        Math.max(high / 20, high - done));
  }

  public Guess times(double factor) {
    return new Guess(low * factor, value * factor, high * factor);
  }

  /** Multiplies by an independent estimate: the squares of the relative errors add. */
  public Guess times(Guess other) {
    double product = value * other.value;
    if (product == 0) {
      return exactly(0);
    }
    double below = Math.hypot(Math.log(value / low), Math.log(other.value / other.low));
    double above = Math.hypot(Math.log(high / value), Math.log(other.high / other.value));
    return new Guess(product / Math.exp(below), product, product * Math.exp(above));
  }

  Guess inverse() {
    return new Guess(1 / high, 1 / value, 1 / low);
  }

  /** Allows for an error by that factor, at least 1, in either direction. */
  public Guess widened(double factor) {
    return new Guess(low / factor, value, high * factor);
  }
}
