package org.latticount.cli.compat;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;

/** Text that the stand-ins read themselves, which is ASCII in all that matters. */
final class Texts {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char NO_BREAK_SPACE = 0xA0;

  private Texts() {}

  /** Decodes UTF-8, or UTF-16 that starts with its mark, and waits for no more than it must. */
  static Reader reader(InputStream in) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(in);
    bytes.mark(1);
    int first = bytes.read();
    bytes.reset();
    boolean wide = first == 0xFE || first == 0xFF;
    return new BufferedReader(
        new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
  }

  static String read(InputStream in, int limit) throws IOException {
    byte[] bytes = in.readNBytes(limit + 1);
    checkLength(bytes.length, limit);
    StringWriter text = new StringWriter();
    reader(new ByteArrayInputStream(bytes)).transferTo(text);
    return plain(text.toString());
  }

  /** Turns byte-order marks and spaces that do not break into ordinary spaces. */
  static String plain(String text) {
    return text.replace(BYTE_ORDER_MARK, ' ').replace(NO_BREAK_SPACE, ' ');
  }

  static void checkLength(int length, int limit) {
    if (length > limit) {
      throw new LimitException("the input is longer than " + (limit >> 20) + " MiB");
    }
  }

  static InputException error(String name, String text, int offset, String reason) {
    int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    return new InputException(name, line, offset - text.lastIndexOf('\n', offset - 1), reason);
  }
}
