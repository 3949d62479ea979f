package org.latticount.cli.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;

/** Prints points as they come, one a line or as one JSON object. */
final class PointWriter {
  private static final long NANOS_BETWEEN_FLUSHES = 20_000_000;

  private final PrintWriter out;
  private long flushed = System.nanoTime();

  PointWriter(PrintWriter out) {
    this.out = out;
  }

  /** Prints up to a number of points. It stops early if the reader has gone, as in a pipe. */
  void write(List<String> variables, Iterator<List<BigInteger>> points, long limit, boolean json)
      throws IOException {
    if (json) {
      writeJson(variables, points, limit);
      return;
    }
    for (long left = limit; left > 0 && isRead() && points.hasNext(); left--) {
      StringJoiner line = new StringJoiner(" ");
      for (BigInteger coordinate : points.next()) {
        line.add(digits(coordinate));
      }
      out.println(line);
    }
  }

  private void writeJson(List<String> variables, Iterator<List<BigInteger>> points, long limit)
      throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    json.writeFieldName("variables");
    json.writeArray(variables.toArray(new String[0]), 0, variables.size());
    json.writeArrayFieldStart("points");
    for (long left = limit; left > 0 && isRead() && points.hasNext(); left--) {
      json.writeStartArray();
      for (BigInteger coordinate : points.next()) {
        json.writeString(digits(coordinate));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.flush();
    out.println();
  }

  private boolean isRead() {
    long now = System.nanoTime();
    if (now - flushed < NANOS_BETWEEN_FLUSHES) {
      return true;
    }
    flushed = now;
    return !out.checkError();
  }

  /** A word is converted several times faster than a big integer. */
  private static String digits(BigInteger value) {
    return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
  }
}
