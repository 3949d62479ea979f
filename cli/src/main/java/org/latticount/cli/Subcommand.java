package org.latticount.cli;

import java.io.IOException;

/** A command of the program. Picocli fills in its options; faults leave it as exceptions. */
public interface Subcommand {
  /** Carries out the command and returns the exit code. */
  int run(Console console) throws IOException;
}
