package io.girank.input.parse.rdf;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Limits;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.Swar;
import io.girank.input.parse.Parser;
import io.girank.input.parse.TripleSink;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Reads N-Triples and N-Quads with no object per line. A line is handed over only once all of it is
 * known to be right; the graph of a quad is checked and dropped.
 */
public final class NTriplesParser implements Parser {
  private static final Pattern VERSION = Pattern.compile("\\s*VERSION\\s*\"[^\"]*\"\\s*(#.*)?");

  private final Lines lines;
  private final ReadReport report;
  private final TripleSink sink;
  private final boolean literals;
  private final TermScanner terms;

  private final Span subject = new Span();
  private final Span predicate = new Span();
  private final Span object = new Span();
  private final Span other = new Span();
  private final ByteBuilder subjectText = new ByteBuilder();
  private final ByteBuilder predicateText = new ByteBuilder();
  private final ByteBuilder objectText = new ByteBuilder();
  private final ByteBuilder otherText = new ByteBuilder();
  private boolean literal;
  private boolean wanted;
  private long skippedLiterals;

  /**
   * @param literals whether the sink gets triples with a literal; if not they are only counted
   * @param strict whether IRIs must follow the W3C grammar to the letter
   */
  public NTriplesParser(
      Lines lines, ReadReport report, TripleSink sink, boolean literals, boolean strict) {
    this.lines = lines;
    this.report = report;
    this.sink = sink;
    this.literals = literals;
    this.terms = new TermScanner(strict);
  }

  @Override
  public boolean advance() throws IOException {
    int seen = 0;
    int data = 0;
    for (; seen < BATCH && lines.next(); seen++) {
      data += readLine() ? 1 : 0;
    }
    report.count(InputCounts.LINES, data);
    report.count(InputCounts.LITERALS, skippedLiterals);
    skippedLiterals = 0;
    return seen == BATCH;
  }

  /** Returns whether the line held data. */
  private boolean readLine() {
    byte[] line = lines.bytes();
    int at = Swar.skipBlanks(line, lines.start());
    if (line[at] == '#' || Swar.endsLine(line[at])) {
      return false;
    }
    if (!lines.valid()) {
      lines.reject(Lines.INVALID);
    } else if (statement(line, at) == TermScanner.BROKEN) {
      return readUnusualLine(line, at);
    } else if (literal && !literals) {
      skippedLiterals++;
    } else if (wanted) {
      Limits.checkName(subject, report, lines.number());
      Limits.checkName(predicate, report, lines.number());
      if (!literal) {
        Limits.checkName(object, report, lines.number());
      }
      sink.triple(subject, predicate, object, literal);
    }
    return true;
  }

  /** What RDF 1.2 adds is tried only once a line has failed, so other lines pay nothing for it. */
  private boolean readUnusualLine(byte[] line, int from) {
    String reason = line[from] == '@' ? "a Turtle directive (try --format turtle)" : terms.reason();
    if (line[from] == 'V' && VERSION.matcher(lines.text()).matches()) {
      return false;
    }
    if (endsInTripleTerm(line, from)) {
      report.count("triples_with_a_triple_term", 1);
      report.notice("has triples whose object is a triple term (RDF 1.2), which are no links");
    } else {
      lines.reject(reason);
    }
    return true;
  }

  private boolean endsInTripleTerm(byte[] line, int from) {
    int depth = 0;
    int at = subjectAndPredicate(line, from);
    for (; at != TermScanner.BROKEN && TermScanner.holds(line, at, "<<("); depth++) {
      at = subjectAndPredicate(line, Swar.skipBlanks(line, at + "<<(".length()));
    }
    if (at == TermScanner.BROKEN || depth == 0) {
      return false;
    }
    at = line[at] == '"' ? literal(line, at) : terms.node(line, at, object, objectText);
    for (; at != TermScanner.BROKEN && depth > 0; depth--) {
      at = Swar.skipBlanks(line, at);
      at = TermScanner.holds(line, at, ")>>") ? at + ")>>".length() : TermScanner.BROKEN;
    }
    return at != TermScanner.BROKEN
        && ending(line, Swar.skipBlanks(line, at)) != TermScanner.BROKEN;
  }

  /** Returns where the object starts. */
  private int subjectAndPredicate(byte[] line, int from) {
    int at = terms.node(line, from, subject, subjectText);
    if (at == TermScanner.BROKEN) {
      return at;
    }
    at = Swar.skipBlanks(line, at);
    at =
        line[at] == '<'
            ? terms.iri(line, at, predicate, predicateText)
            : terms.fail("expected a predicate in angle brackets");
    return at == TermScanner.BROKEN ? at : Swar.skipBlanks(line, at);
  }

  private int statement(byte[] line, int from) {
    int at = subjectAndPredicate(line, from);
    if (at == TermScanner.BROKEN) {
      return at;
    }
    literal = line[at] == '"';
    wanted = (literals || !literal) && sink.wants(predicate);
    at = literal ? literal(line, at) : terms.node(line, at, object, objectText);
    return at == TermScanner.BROKEN ? at : ending(line, Swar.skipBlanks(line, at));
  }

  private int literal(byte[] line, int from) {
    objectText.clear().add('"');
    int at = terms.string(line, from, wanted ? objectText : null);
    if (at == TermScanner.BROKEN) {
      return at;
    }
    objectText.add('"');
    int suffix = Swar.skipBlanks(line, at);
    if (line[suffix] == '@') {
      at = terms.language(line, suffix);
      if (wanted && at != TermScanner.BROKEN) {
        Literals.addLanguage(objectText, line, suffix + 1, at);
      }
    } else if (line[suffix] == '^' && line[suffix + 1] == '^') {
      at = Swar.skipBlanks(line, suffix + 2);
      at =
          line[at] == '<'
              ? terms.iri(line, at, other, otherText)
              : terms.fail("expected a datatype in angle brackets");
      if (wanted && at != TermScanner.BROKEN) {
        Literals.addDatatype(objectText, other);
      }
    }
    objectText.into(object);
    return at;
  }

  private static String inPlaceOfDot(byte[] line, int at) {
    if (line[at] == '~' || TermScanner.holds(line, at, "{|")) {
      return "a reifier or annotation of Turtle 1.2 (convert the file, as with riot --output=nq)";
    }
    return line[at] == ';' || line[at] == ','
        ? "a Turtle abbreviation (try --format turtle)"
        : "expected the final dot";
  }

  /** An optional graph, the dot, and an optional comment. */
  private int ending(byte[] line, int from) {
    int at = from;
    if (line[at] == '<' || line[at] == '_') {
      at = terms.node(line, at, other, otherText);
      if (at == TermScanner.BROKEN) {
        return at;
      }
      at = Swar.skipBlanks(line, at);
    }
    if (line[at] != '.') {
      return terms.fail(inPlaceOfDot(line, at));
    }
    at = Swar.skipBlanks(line, at + 1);
    if (Swar.endsLine(line[at])) {
      lines.endsAt(at);
    } else if (line[at] != '#') {
      return terms.fail("text follows the final dot; each triple needs a line of its own");
    }
    return at;
  }
}
