package io.girank.driver.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.algorithm.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class WorkbookFormatTest {
  @Test
  void rowsPastTheLimitFillFurtherSheetsThatEachHaveTheHeader() throws IOException {
    List<NodeTable.Node> nodes =
        IntStream.range(0, 2500)
            .mapToObj(n -> new NodeTable.Node(0, List.of("n" + n), ""))
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> notices = new ArrayList<>();
    new WorkbookFormat(1200, notices::add)
        .write(NodeTable.of(List.of(Output.Column.NAME), false, false, nodes), out);
    List<String> sheets = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      for (Sheet sheet : book.getSheets().toList()) {
        List<String> cells = sheet.read().stream().map(row -> row.getCellText(0)).toList();
        sheets.add(cells.get(0) + " " + cells.get(1) + " " + cells.size());
      }
    }
    assertThat(sheets).containsExactly("name n0 1201", "name n1200 1201", "name n2400 101");
    assertThat(notices).singleElement().asString().contains("3 sheets");
  }
}
