package org.latticount;

import java.util.Arrays;
import java.util.Locale;
import org.latticount.error.InputException;
import org.latticount.internal.text.Source;

/**
 * A way to write a set down. The constants' {@link #toString} is their name on the command line.
 */
public enum Format {
  /**
   * For reading only: the content and the file's name decide. A bare matrix is {@link #LATTE}
   * unless the name ends in {@code .vrep} or {@code .polylib}.
   */
  AUTO,
  /** LattE's inequalities: rows {@code b a}, which stand for {@code b + a.x >= 0}. */
  LATTE,
  /** LattE's vertices: rows {@code q p}, which stand for the points {@code p/q}. */
  LATTE_VREP,
  /** The inequalities ({@code .ine}) or generators ({@code .ext}) of cdd and lrs. */
  CDD,
  /** The matrices of PolyLib and barvinok, with or without parameters. */
  POLYLIB,
  /** The input of Normaliz. A cone stands for its section at degree 1. */
  NORMALIZ,
  /** The notation of isl, or plain constraints without the braces. */
  ISL,
  /** Linear integer arithmetic in SMT-LIB 2. */
  SMTLIB;

  /**
   * Returns the format of that name, in any case.
   *
   * @throws InputException if there is none
   */
  public static Format named(String name) {
    for (Format format : values()) {
      if (format.toString().equalsIgnoreCase(name.replace('_', '-'))) {
        return format;
      }
    }
    throw new InputException(
        "expected one of the formats "
            + Arrays.toString(values())
            + ", found "
            + Source.quote(name));
  }

  /** Returns the name on the command line, such as {@code latte-vrep}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
