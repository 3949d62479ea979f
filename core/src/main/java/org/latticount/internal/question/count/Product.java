package org.latticount.internal.question.count;

import java.math.BigInteger;
import java.util.Optional;

/** A product of counts, each of which is empty if infinite. Zero times infinity is zero. */
public final class Product {
  private BigInteger finite = BigInteger.ONE;
  private boolean unbounded;

  public void multiply(Optional<BigInteger> count) {
    unbounded |= count.isEmpty();
    finite = finite.multiply(count.orElse(BigInteger.ONE));
  }

  public boolean isZero() {
    return finite.signum() == 0;
  }

  public Optional<BigInteger> value() {
    return unbounded && !isZero() ? Optional.empty() : Optional.of(finite);
  }
}
