package org.latticount.internal.text;

import org.latticount.error.InputException;

/** Places the faults of code that knows nothing of texts. */
public final class Places {
  private Places() {}

  /** Returns the fault at that offset, unless it has a place already. */
  public static InputException at(Source source, int offset, InputException fault) {
    return fault.line() > 0 ? fault : source.error(offset, String.valueOf(fault.getMessage()));
  }
}
