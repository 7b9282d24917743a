package io.girank.input.parse.graph;

import io.girank.engine.BadInputException;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.Parser;

/** What the formats share whose lines can be handed on as they are read. */
abstract class LineGraphParser implements Parser {
  final Lines lines;
  final LineWords words;
  final ReadReport report;
  final LinkOutput output;

  LineGraphParser(Lines lines, ReadReport report, LinkOutput output) {
    this.lines = lines;
    this.words = new LineWords(lines);
    this.report = report;
    this.output = output;
  }

  BadInputException fault(String reason) {
    return report.fatal(lines.number(), reason);
  }
}
