package org.latticount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;
import org.latticount.internal.model.set.SetModel;
import org.latticount.testing.Models;
import org.latticount.testing.Mutations;
import org.latticount.testing.Seeds;

/** Every reader, on text as people save it and on text that is broken. */
class InputVariantsTest {
  private static final List<String> JUNK =
      List.of(
          "1e9",
          "-1",
          "0",
          "1/0",
          "1e99999",
          "99999999999",
          "[",
          "]",
          ";",
          "(",
          ")",
          "/*",
          "*",
          "#",
          "..",
          ":",
          "\n",
          ".",
          "~",
          "é",
          "\0",
          " linearity 1 1 ",
          " sparse ",
          " transpose ",
          " unit_matrix ",
          " cone 0 ",
          " grading ",
          "\nE 1\n",
          "\n0 3\n",
          " end ");

  static List<Samples.File> samples() {
    return Samples.ALL;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void encodingsChangeNothing(Samples.File sample) {
    String text = "# café, 3 °C\n" + sample.text();
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        check(sample, (mark + text).getBytes(Charset.forName(encoding)), encoding + mark);
      }
    }
    check(sample, text.replace(' ', '\u00A0').getBytes(StandardCharsets.ISO_8859_1), "Latin-1");
    check(
        sample, text.replace("-1", "–1").getBytes(Charset.forName("windows-1252")), "Windows-1252");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void layoutChangesNothing(Samples.File sample) {
    String text = sample.text();
    List<String> variants =
        List.of(
            text,
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.replace(' ', '\t'),
            text.replace(' ', '\u00A0'),
            text.replaceAll("-(?=[ \\d])", "−"),
            text.replaceAll("(?<![\\w./])3(?![\\w./])", "3.0"),
            text.replaceAll("(?<![\\w./])3(?![\\w./])", "0.3e+01"),
            text.toUpperCase(Locale.ROOT),
            "\n  \n" + text.replace("\n", " \n\n  "),
            "# 1 2 <= begin\n" + text.replace("\n", " # 7 x\n# note\n"),
            "A small triangle\n" + text,
            "3 corners, 15 points (tested 2024)\n\n" + text,
            text.strip(),
            text + "\u001A");
    for (String variant : variants) {
      check(sample, variant.getBytes(StandardCharsets.UTF_8), variant);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void brokenTextIsReadOrRefusedWithItsPlace(Samples.File sample) {
    Seeds.forEach(
        300,
        random -> {
          StringBuilder text = new StringBuilder(Mutations.of(sample.text(), random));
          for (int n = random.nextInt(3); n > 0; n--) {
            text.insert(random.nextInt(text.length() + 1), JUNK.get(random.nextInt(JUNK.size())));
          }
          int end = random.nextInt(8) == 0 ? random.nextInt(text.length() + 1) : text.length();
          String broken = text.substring(0, end);
          try {
            SetModel model = Samples.read(sample.name(), broken);
            assertThat(model.variables()).as(broken).doesNotHaveDuplicates();
          } catch (InputException fault) {
            assertThat(fault.line()).as(broken).isBetween(1, (int) broken.lines().count() + 1);
          } catch (LimitException limit) {
            assertThat(limit).as(broken).hasMessageContaining("at most");
          }
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1000000000 3\n1 2 3",
        "1000000 100000\n1 2 3",
        "0 1000000000",
        "1 2\n1e1000000000 1",
        "1 2\n1 1\nlinearity 2000000000 1",
        "begin\n1000000000 3 integer\nend",
        "vertices\n1000000000 4",
        "2000000000\n1 3\n1 1 1",
        "amb_space 1000000000",
        "amb_space 100000\ncone unit_matrix",
        "amb_space 100000\ncone 1000000 sparse\n;",
        "amb_space 100000\nconstraints 1000000 symbolic",
        "amb_space 100000\nnonnegative",
        "x <= 10^10^10"
      })
  void oversizedInputIsRefusedBeforeItIsBuilt(String text) {
    assertThatThrownBy(() -> Sets.parse(text))
        .isInstanceOfAny(InputException.class, LimitException.class);
  }

  @Test
  void endlessInputIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, (byte) ' ');
            return length;
          }
        };
    assertThatThrownBy(() -> Sets.read(endless))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("MiB");
  }

  private static void check(Samples.File sample, byte[] bytes, String description) {
    List<List<BigInteger>> expected = new ArrayList<>();
    for (BigInteger[] point : Models.cube(2, 5)) {
      if (point[0].intValue() >= -1
          && point[1].signum() >= 0
          && point[0].add(point[1]).intValue() <= 3) {
        expected.add(List.of(point));
      }
    }
    SetModel model;
    try {
      model = Samples.read(sample.name(), bytes);
    } catch (InputException fault) {
      throw new AssertionError(description + ": " + fault.getMessage(), fault);
    }
    assertThat(Samples.points(model, 5)).as(description).isEqualTo(expected);
  }
}
