package org.latticount.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ReportTest {
  private static final Answer SIX = new Answer.Value("6");

  @ParameterizedTest
  @CsvSource({"0.00123456, 0.00123", "4.5, 4.50", "240, 240", "12345.6, 12346"})
  void roundsToThreeDigits(double number, String expected) {
    assertThat(Report.figure(number)).isEqualTo(expected);
  }

  @Test
  void countsATimeOutAsItsTime() throws IOException {
    Outcome failure = Outcome.failure("exit 1");
    List<Result> results =
        List.of(
            result("a|b", new Outcome(240, 0, null, null), failure),
            result("c", new Outcome(7, 0, SIX, null), new Outcome(0.6, 0, SIX, null)),
            result("d", failure, failure));
    StringWriter markdown = new StringWriter();
    new Report(
            List.of(Result.PLAIN),
            List.of(Peer.LATTE),
            new PrintWriter(markdown),
            Writer.nullWriter())
        .add(results.get(0));
    assertThat(markdown.toString()).contains("| a\\|b | 2.00 | 3 | >240 | - | >120 | unchecked |");
    Summary summary = new Summary(results);
    summary.addPeers();
    assertThat(summary.sentences())
        .containsExactly(
            "Fastest peer over latticount: 6.00 in geometric mean over 2 of 3 inputs;"
                + " least 0.300, on c; below 1 on 1.");
  }

  @Test
  void drawsResultsOfVersionOne() throws Exception {
    Path file = Path.of("src/test/resources/results-1.tsv");
    assertThat(Report.wrote(file)).isTrue();
    String svg = DotPlot.svg(Table.read(file, "input"));
    Document parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    assertThat(parsed.getDocumentElement().getTextContent().lines())
        .contains("first.latte", "0 <= x <= 5 && y = x/2", ">1200", "0.1", "1000")
        .doesNotContain("barvinok");
    assertThat(svg).containsOnlyOnce("fill='none'");
  }

  private static Result result(String label, Outcome latte, Outcome barvinok) {
    return new Result(
        label,
        Map.of(Result.PLAIN, new Outcome(2, 3072, SIX, null)),
        Map.of(
            Peer.LATTE, new PeerRuns.Best(latte, List.of()),
            Peer.BARVINOK, new PeerRuns.Best(barvinok, List.of())));
  }
}
