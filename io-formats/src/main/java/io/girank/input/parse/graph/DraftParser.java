package io.girank.input.parse.graph;

import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.Parser;
import java.io.IOException;

/** Reads a format with labelled nodes: all of the file into a {@link Draft}, then out of that. */
public final class DraftParser implements Parser {
  private final Draft draft;
  private final Syntax syntax;
  private boolean complete;

  private DraftParser(Draft draft, Syntax syntax) {
    this.draft = draft;
    this.syntax = syntax;
  }

  public static Parser graphMl(Lines lines, ReadReport report, LinkOutput output) {
    Draft draft = new Draft(report, output);
    return new DraftParser(draft, new GraphMlSyntax(lines, report, draft));
  }

  public static Parser gexf(Lines lines, ReadReport report, LinkOutput output) {
    Draft draft = new Draft(report, output);
    return new DraftParser(draft, new GexfSyntax(lines, report, draft));
  }

  public static Parser gml(Lines lines, ReadReport report, LinkOutput output) {
    Draft draft = new Draft(report, output);
    return new DraftParser(draft, new GmlSyntax(lines, report, draft));
  }

  public static Parser pajek(Lines lines, ReadReport report, LinkOutput output) {
    Draft draft = new Draft(report, output);
    return new DraftParser(draft, new PajekSyntax(lines, report, draft));
  }

  public static Parser dot(Lines lines, ReadReport report, LinkOutput output) {
    Draft draft = new Draft(report, output);
    return new DraftParser(draft, new DotSyntax(lines, report, draft));
  }

  public static Parser nodeLink(Lines lines, ReadReport report, LinkOutput output) {
    Draft draft = new Draft(report, output);
    return new DraftParser(draft, new NodeLinkSyntax(lines, report, draft));
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH && !complete; seen++) {
      if (!syntax.step()) {
        draft.complete(syntax.naming());
        complete = true;
      }
    }
    return !complete || draft.handOver();
  }

  @Override
  public void close() {
    draft.close();
  }
}
