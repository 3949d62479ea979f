package org.latticount.benchmarks.compare;

import java.util.Locale;

/** What is asked about a set. */
enum Question {
  COUNT,
  EHRHART,
  VOLUME;

  /** Returns the name of latticount's command. */
  String command() {
    return name().toLowerCase(Locale.ROOT);
  }
}
