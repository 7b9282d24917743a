package io.girank.driver.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import io.girank.output.Tsv;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** A ranking as N-Triples, to be queried by {@code vrank:hasRank/vrank:rankValue}. */
final class VrankFormat implements FileFormat {
  private static final String HAS_RANK = " <http://purl.org/voc/vrank#hasRank> ";
  private static final String RANK_VALUE = " <http://purl.org/voc/vrank#rankValue> ";
  private static final String LABEL = " <http://www.w3.org/2000/01/rdf-schema#label> ";
  private static final String DOUBLE = "^^<http://www.w3.org/2001/XMLSchema#double>";
  private static final String OWN = "urn:girank:";

  /** A colon alone makes no IRI, or the title Category:Trees would be one. */
  private static final Pattern IRI =
      Pattern.compile(
          "(?i)[a-z][a-z0-9+.-]*://|(urn:(?!girank:)|mailto:|tag:|doi:|info:|geo:|tel:|file:)\\S+$");

  private static final Pattern NOT_IN_IRI =
      Pattern.compile("[\\x00-\\x20\\x7f-\\x9f<>\"{}|^`\\\\]|%(?!\\p{XDigit}{2})");
  private static final Escaper PERCENT = new PercentEscaper("-._~", false);

  private long written;

  @Override
  public long write(Table table, OutputStream out) throws IOException {
    if (!table.ranking()) {
      throw new BadInputException(
          "The vRank vocabulary of .nt holds only rankings; export this result to .tsv, .csv, .xlsx or .parquet.");
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    long rows = table.rows().forEach(cells -> text.write(triples(table, cells)));
    text.flush();
    return rows;
  }

  private String triples(Table table, List<Object> cells) {
    String kind = cell(table, cells, Output.Column.KIND);
    String name = cell(table, cells, Output.Column.NAME);
    String label = cell(table, cells, Table.LABEL);
    Double score = (Double) cells.get(table.columns().indexOf(Output.Column.SCORE));
    // A tag or user that is spelt like a resource is another node.
    boolean iri =
        (kind.isEmpty() || kind.equals(Option.spelling(Kind.RESOURCE)))
            && IRI.matcher(name).lookingAt();
    String node =
        "<"
            + (iri
                ? NOT_IN_IRI.matcher(name).replaceAll(found -> PERCENT.escape(found.group()))
                : OWN + (kind.isEmpty() ? "node" : kind) + ":" + PERCENT.escape(name))
            + ">";
    String rank = "_:rank" + ++written;
    String shown = label.isEmpty() && !iri ? name : label;
    String value = literal(Tsv.number(score).replace("Infinity", "INF")) + DOUBLE;
    return (node + HAS_RANK + rank + " .\n")
        + (rank + RANK_VALUE + value + " .\n")
        + (shown.isEmpty() ? "" : node + LABEL + literal(shown) + " .\n");
  }

  private static String cell(Table table, List<Object> cells, Output.Column column) {
    int at = table.columns().indexOf(column);
    return at < 0 ? "" : cells.get(at).toString();
  }

  /** The escapes of a result's fields are those of N-Triples, but for the quote. */
  private static String literal(String text) {
    return '"' + Tsv.escape(text).replace("\"", "\\\"") + '"';
  }
}
