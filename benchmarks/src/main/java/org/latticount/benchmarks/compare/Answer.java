package org.latticount.benchmarks.compare;

/** A program's answer, in a form that does not depend on the program. */
sealed interface Answer permits Answer.Value, Series {
  /** Returns whether both say the same. */
  boolean agreesWith(Answer other);

  /** An integer, a fraction in lowest terms, or the word {@code infinite}. */
  record Value(String text) implements Answer {
    @Override
    public boolean agreesWith(Answer other) {
      return equals(other);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
