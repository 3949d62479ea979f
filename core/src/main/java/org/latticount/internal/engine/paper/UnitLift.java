package org.latticount.internal.engine.paper;

import java.math.BigInteger;

/**
 * Lemma 4.1: a multiplier k as {@code g * kappa} modulo s with a unit kappa, without factoring s.
 *
 * @param g the greatest common divisor of k and s
 * @param b {@code s / g}
 * @param e the inverse of kappa modulo s
 * @param t with {@code e * kappa = 1 + t * s}, as in Lemma 4.2
 */
public record UnitLift(
    BigInteger k, BigInteger g, BigInteger b, BigInteger kappa, BigInteger e, BigInteger t) {
  /** Lifts a multiplier with {@code 0 < |k| < s}. */
  public static UnitLift of(BigInteger k, BigInteger s) {
    BigInteger g = k.gcd(s);
    BigInteger b = s.divide(g);
    // Squaring collects all of g that lies over the primes of b.
    BigInteger shared = g.gcd(b);
    for (BigInteger before = BigInteger.ONE; !shared.equals(before); ) {
      before = shared;
      shared = g.gcd(shared.multiply(shared));
    }
    BigInteger rest = g.divide(shared);
    // kappa = k / g modulo b, and 1 modulo the rest
    BigInteger residue = k.divide(g).mod(b);
    BigInteger steps = BigInteger.ONE.subtract(residue).multiply(b.modInverse(rest)).mod(rest);
    BigInteger kappa = residue.add(steps.multiply(b));
    BigInteger e = kappa.modInverse(s);
    return new UnitLift(k, g, b, kappa, e, e.multiply(kappa).divide(s));
  }
}
