package io.girank.engine.job;

import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Total;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What readers counted and noticed, added up over all splits on its way to the master. The run's
 * summary and {@code run.json} show every count under its name.
 */
public final class InputCounts implements Mergeable<InputCounts> {
  /** Where readers add their counts while the input loads. */
  public static final Total<InputCounts> OF_READERS = new Total<>("input", InputCounts.class);

  /** Splits that girank's own input formats read. */
  public static final String PIECES = "splits";

  /** Lines or rows that held data, broken ones included. */
  public static final String LINES = "lines";

  /** Lines that were broken and skipped. */
  public static final String REJECTED = "rejected_lines";

  /** Links, triples or assignments handed to the job. */
  public static final String RECORDS = "records";

  /** Triples that are no links, because their object is a literal. */
  public static final String LITERALS = "literal_triples";

  private static final int MAX_NOTICES = 20;

  private final TreeMap<String, Long> counts = new TreeMap<>();
  private final TreeSet<String> notices = new TreeSet<>();
  private final TreeSet<String> suspected = new TreeSet<>();
  private final TreeSet<String> refuted = new TreeSet<>();

  /** By how they were read, the earliest piece of such files that held a record. */
  private final TreeMap<String, Example> readings = new TreeMap<>();

  private record Example(int piece, String sentence) {}

  /** Whether so many lines are broken that the input is probably not what it was taken for. */
  public boolean tooManyRejected() {
    return count(REJECTED) > 10 && count(REJECTED) * 10 > count(LINES);
  }

  public void refuseTooManyRejected() {
    if (tooManyRejected()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%,d of the input's %,d lines are broken, which is too many; check the file, or name its format with --format.",
              count(REJECTED),
              count(LINES)));
    }
  }

  public void add(String name, long count) {
    if (count != 0) {
      counts.merge(name, count, Long::sum);
    }
  }

  @Override
  public void add(InputCounts other) {
    other.counts.forEach(this::add);
    other.notices.forEach(this::notice);
    suspected.addAll(other.suspected);
    refuted.addAll(other.refuted);
    other.readings.forEach((how, example) -> read(how, example.piece(), example.sentence()));
  }

  /** Keeps a sentence on how a piece was read, unless an earlier piece was read in the same way. */
  public void read(String how, int piece, String sentence) {
    if (readings.size() < MAX_NOTICES || readings.containsKey(how)) {
      readings.merge(
          how,
          new Example(piece, sentence),
          (kept, other) -> kept.piece() <= other.piece() ? kept : other);
    }
  }

  /** A sentence for each kind of file. */
  public List<String> readings() {
    return readings.values().stream()
        .sorted(Comparator.comparingInt(Example::piece))
        .map(Example::sentence)
        .toList();
  }

  /** Keeps a sentence for the user. Equal sentences are kept once. */
  public void notice(String sentence) {
    notices.add(sentence);
    if (notices.size() > MAX_NOTICES) {
      notices.pollLast();
      add("notices_not_shown", 1);
    }
  }

  /** Keeps a sentence that the user gets only if it holds in every split that offers it. */
  public void noticeIfEverywhere(String sentence, boolean holds) {
    (holds ? suspected : refuted).add(sentence);
  }

  public long count(String name) {
    return counts.getOrDefault(name, 0L);
  }

  public SortedMap<String, Long> counts() {
    return Collections.unmodifiableSortedMap(counts);
  }

  public List<String> notices() {
    return Stream.concat(
            notices.stream(), suspected.stream().filter(sentence -> !refuted.contains(sentence)))
        .toList();
  }
}
