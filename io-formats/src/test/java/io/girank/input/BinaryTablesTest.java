package io.girank.input;

import static io.girank.input.Packed.member;
import static io.girank.input.Packed.sample;
import static io.girank.input.Packed.zip;
import static io.girank.input.Reading.links;
import static io.girank.input.Reading.tags;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.input.read.SideFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parquet from pandas and pyarrow, and a workbook from openpyxl. */
class BinaryTablesTest extends InFolder {
  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "gzip"})
  void wholeNumbersHaveNoPointAndANullIsReported(String codec) throws IOException {
    Reading reading = links(sample(codec + ".parquet"), "weighted", "separator=tab");
    assertThat(reading.records()).containsExactly("1>2:0.5", "3>1:2.0");
    assertThat(reading.positions()).containsExactly("line 3");
  }

  @Test
  void neitherAnIndexNorNumberedColumnNamesAreData() throws IOException {
    Reading reading = links(sample("unnamed.parquet"));
    assertThat(reading.records()).containsExactly("0>1", "1>0");
    assertThat(reading.notices()).noneMatch(notice -> notice.contains("third column"));
  }

  @Test
  void aListGivesARowPerElementOnlyIfItIsUsed() throws IOException {
    Path lists = sample("lists.parquet");
    assertThat(links(lists).records()).containsExactly("#a>x", "#a>y", "b,\"c\">z", "d>u", "d>v");
    assertThat(links(lists, "columns=source=source,target=page.host").records())
        .containsExactly("#a>h1", "b,\"c\">h2", "d>h3");
    assertRefused(() -> links(lists, "columns=source=source,target=deep"), "lists in deep");
  }

  @Test
  void sparksPartsAreReadFromAFolderOrAnArchive() throws IOException {
    Path out = file("out/_SUCCESS", "").getParent();
    Files.copy(sample("empty.parquet"), out.resolve("part-0"));
    Files.copy(sample("gzip.parquet"), out.resolve("part-1"));
    Files.copy(sample("zstd.parquet"), out.resolve("part-2"));
    assertThat(links(out).records()).containsExactly("1>2", "3>1", "1>2", "3>1");
    assertThat(links(file(zip("p", Packed.bytes("gzip.parquet")))).records())
        .containsExactly("1>2", "3>1");
  }

  @Test
  void aCutFileOrAnUnknownCodecIsRefused() {
    assertRefused(
        () -> links(file(Arrays.copyOf(Packed.bytes("gzip.parquet"), 900))), "damaged Parquet");
    assertRefused(
        () -> links(file(Arrays.copyOf(Packed.bytes("book.xlsx"), 900))), "damaged Excel");
    assertRefused(() -> links(sample("brotli.parquet")), "BROTLI", "snappy");
  }

  @Test
  void aSheetIsReadAsItShows() throws IOException {
    Reading reading = links(member(sample("book.xlsx"), "Links"));
    assertThat(reading.records()).containsExactly("1>2", "007>ሰላም; \"x\"", "0.1>2024-03-01");
    assertThat(reading.positions()).containsExactly("line 5");
    List<String> seeds = new ArrayList<>();
    new SideFiles(Reading.conf(), notice -> {})
        .names(sample("book.xlsx!Seeds").toString(), seeds::add);
    assertThat(seeds).containsExactly("a, b", "3");
  }

  @Test
  void aBareWorkbookIsReadByTheSheetThatFits() throws IOException {
    assertThat(tags(sample("book.xlsx")).records()).containsExactly("ana|jazz|12");
    Path archive = file(zip("d/book.xlsx", Packed.bytes("book.xlsx")));
    assertThat(tags(member(archive, "book.xlsx!Tags")).records()).containsExactly("ana|jazz|12");
    assertRefused(() -> links(sample("book.xlsx!Other")), "no sheet 'Other'", "Notes, Links");
  }

  @Test
  void aWorkbookResolvesNoExternalEntity() throws IOException {
    String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + file("outside").toUri() + "\">]>";
    List<Object> parts = new ArrayList<>();
    try (ZipInputStream book = new ZipInputStream(Files.newInputStream(sample("book.xlsx")))) {
      for (ZipEntry part = book.getNextEntry(); part != null; part = book.getNextEntry()) {
        String xml = new String(book.readAllBytes(), UTF_8);
        parts.add(part.getName());
        parts.add(
            xml.contains("jazz")
                ? doctype + xml.replaceFirst("<\\?xml.*?>", "").replace("jazz", "&e;")
                : xml);
      }
    }
    assertRefused(() -> tags(member(file(zip(parts.toArray())), "Tags")), "damaged Excel");
  }

  @Test
  void aRefusalNamesEverySheet() throws IOException {
    List<String> names =
        IntStream.range(0, 15).mapToObj(sheet -> sheet == 0 ? "_notes" : "Year " + sheet).toList();
    String sheets =
        IntStream.range(0, names.size())
            .mapToObj(
                sheet ->
                    "<sheet name='%s' sheetId='%d' r:id='r'/>"
                        .formatted(names.get(sheet), sheet + 1))
            .collect(Collectors.joining());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (List<String> part :
          List.of(
              List.of("[Content_Types].xml", "<Types/>"),
              List.of(
                  "xl/workbook.xml",
                  "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                      + sheets
                      + "</sheets></workbook>"),
              List.of(
                  "xl/_rels/workbook.xml.rels",
                  "<Relationships><Relationship Id='r' Target='s.xml'/></Relationships>"),
              List.of(
                  "xl/s.xml",
                  "<worksheet><sheetData><row r='1'><c r='A1'><v>1</v></c><c r='B1' t='d'><v>2024-03-01</v></c></row></sheetData></worksheet>"))) {
        zip.putNextEntry(new ZipEntry(part.get(0)));
        zip.write(part.get(1).getBytes(UTF_8));
      }
    }
    Path book = file(bytes.toByteArray());
    assertRefused(() -> links(book), names.toArray(String[]::new));
    assertThat(links(member(book, "Year 3")).records()).containsExactly("1>2024-03-01");
  }
}
