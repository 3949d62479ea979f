package org.latticount.internal.io.smt;

import org.latticount.internal.model.set.Formula;
import org.latticount.internal.model.set.Quantity;

/** What a term stands for. */
sealed interface Value {
  /** Of sort Bool. */
  record Truth(Formula formula) implements Value {}

  /** Of sort Int, or Real. */
  record Amount(Quantity quantity) implements Value {}
}
