package org.latticount.internal.format;

import org.latticount.internal.matrix.LatteReader;
import org.latticount.internal.run.Run;
import org.latticount.internal.set.SetModel;
import org.latticount.internal.text.Source;

/** The formats, named as the public constants are. */
public enum Syntax {
  LATTE,
  LATTE_VREP,
  CDD,
  POLYLIB,
  NORMALIZ,
  ISL,
  SMTLIB;

  public SetModel read(Source source, Run run) {
    run.checkAlive();
    return switch (this) {
      case LATTE -> LatteReader.inequalities(source);
      default -> throw source.error(0, "the format " + this + " cannot be read");
    };
  }
}
