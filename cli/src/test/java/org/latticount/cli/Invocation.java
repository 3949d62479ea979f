package org.latticount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;

/** One run of the program inside the test's own process. */
public record Invocation(int code, String out, String err) {
  public static Invocation of(String... arguments) {
    return withInput("", arguments);
  }

  public static Invocation withInput(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int code = Main.run(new Console(in, new PrintWriter(out), new PrintWriter(err)), arguments);
    return new Invocation(code, out.toString(), err.toString());
  }

  /** Returns the result without its final line end, after checking that the run succeeded. */
  public String answer() {
    assertThat(code).as(err).isZero();
    return out.strip();
  }
}
