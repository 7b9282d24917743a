package io.girank.input.recognise;

import io.girank.engine.BadInputException;
import io.girank.input.decode.ReadReport;
import java.util.ArrayList;
import java.util.List;

/**
 * What guessing has to say about one file. As a {@link ReadReport} it passes on only what is fatal:
 * the real reading reports the rest.
 */
public final class GuessReport implements ReadReport {
  private final String name;
  private final List<String> notices = new ArrayList<>();
  private int brokenLines;
  private String role = "";

  public GuessReport(String name) {
    this.name = name;
  }

  /** The refusal of this file, worded to follow its name. */
  BadInputException refusal(String predicate) {
    return new BadInputException(name + " " + predicate + ".");
  }

  /** The refusal of this file as links, since it holds a folksonomy. */
  TagFileException holdsTags(String looks) {
    return new TagFileException(name, looks);
  }

  /** Notes an assumption, worded to follow the file's name. */
  void assume(String predicate) {
    notices.add(name + " " + predicate + ".");
  }

  /** Notes the looks of a table whose header does not say that it holds links. */
  void looksLike(String looks) {
    role = looks;
  }

  String role() {
    return role;
  }

  List<String> notices() {
    return List.copyOf(notices);
  }

  int brokenLines() {
    return brokenLines;
  }

  @Override
  public void broken(long line, String reason, String text) {
    brokenLines++;
  }

  @Override
  public BadInputException fatal(long line, String reason) {
    return new BadInputException(name + ", line " + line + ": " + reason + ".");
  }

  @Override
  public void count(String counter, long count) {}

  @Override
  public void notice(String predicate) {}
}
