package org.latticount.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * The three streams of a process, which tests replace.
 *
 * @param out holds the result and nothing else
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err) {
  /** Returns the streams of this process, writing UTF-8. */
  public static Console system() {
    return new Console(
        System.in, writer(FileDescriptor.out, false), writer(FileDescriptor.err, true));
  }

  private static PrintWriter writer(FileDescriptor stream, boolean flushLines) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        flushLines);
  }
}
