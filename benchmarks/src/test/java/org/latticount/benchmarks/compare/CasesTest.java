package org.latticount.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.latticount.Format;
import org.latticount.Sets;
import org.latticount.error.InputException;

class CasesTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void writeTriangle() throws IOException {
    Files.writeString(folder.resolve("t.latte"), "1 3\n2 -1 -1\nnonnegative 2 1 2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsTheTimesAndOptionsOfPeers(String encoding) throws IOException {
    String list =
        """
        \uFEFFMy inputs\r
        \r
        File\tLattE s\tbarvinok s\tLattE options\tbarvinok options\r
        "t.latte"\t>20\t4.5\t\t--primal --index=9\r
        """;
    assertThat(read(list, encoding).get(0).hints())
        .containsEntry(Peer.LATTE, new Case.Hint(20, false, null))
        .containsEntry(Peer.BARVINOK, new Case.Hint(4.5, true, List.of("--primal", "--index=9")))
        .containsEntry(Peer.NORMALIZ, new Case.Hint(0, false, null));
  }

  @Test
  void readsCommandsOfOneGroup() throws IOException {
    List<Case> cases =
        read(
            """
            group\targuments\texpected
            a\tcount t.latte\t6
            a\tcount --method average t.latte\t6
            a\tcount --dilate 3 -e '0 <= x <= 1'\t4
            a\tehrhart --values 2 t.latte\t1 6 15
            a\tcount --weight x1 t.latte\t4
            a\tcount missing\texit 2
            b\tvolume t.latte\t2
            """,
            "UTF-8");
    assertThat(cases)
        .extracting(Case::label)
        .containsExactly("t.latte", "0 <= x <= 1 dilated by 3", "ehrhart t.latte");
    assertThat(cases.get(1).arguments()).containsExactly("-e", "0 <= x <= 1", "--dilate", "3");
    assertThat(notes).hasSize(2);
  }

  @Test
  void namesThePlaceOfAFault() {
    assertThatThrownBy(() -> read("file\tLattE s\n\nt.latte\tslow\n", "UTF-8"))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("list.tsv:3: expected a number under 'LattE s', found 'slow'");
    assertThatThrownBy(() -> read("file;LattE s\nt.latte;1\n", "UTF-8"))
        .hasMessageContaining("expected tab-separated column names");
    assertThatThrownBy(() -> read("file\ncafé.latte\n", "ISO-8859-1"))
        .hasMessageContaining("list.tsv:2: expected UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"LATTE, LATTE", "BARVINOK, POLYLIB", "NORMALIZ, NORMALIZ"})
  void givesEachPeerTheDilatedSet(Peer peer, Format format) throws IOException {
    List<String> file = List.of(folder.resolve("t.latte").toString());
    byte[] input = peer.input(new Case("t", Question.COUNT, file, BigInteger.TWO, Map.of()));
    assertThat(Sets.read(new ByteArrayInputStream(input), format).count()).hasToString("15");
  }

  private List<Case> read(String list, String encoding) throws IOException {
    Path file = Files.writeString(folder.resolve("list.tsv"), list, Charset.forName(encoding));
    return new Cases(Question.COUNT, List.of("a"), notes::add).of(file);
  }
}
