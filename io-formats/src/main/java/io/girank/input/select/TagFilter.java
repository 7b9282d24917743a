package io.girank.input.select;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.Cleaning;
import io.girank.input.ReadSettings;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.AssignmentSink;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/** Turns a tag field into clean tags: cuts it at the separator, looks up ids, cleans, samples. */
public final class TagFilter implements AssignmentSink {
  private final AssignmentSink sink;
  private final Map<Span, Span> names;
  private final TagCleaner cleaner;
  private final Sampler sampler;
  private final NameSpelling spelling;
  private final boolean keepsTags;
  private final byte[] separator;
  private final Span part = new Span();
  private final Consumer<Span> cleaned = this::put;
  private Span user = part;
  private Span resource = part;

  private String first = "";
  private long records;
  private long empty;
  private long unnamed;
  private long unsampled;

  public TagFilter(ReadSettings settings, Map<Span, Span> names, AssignmentSink sink) {
    this.sink = sink;
    this.spelling = new NameSpelling(false, settings.normalizeUnicode());
    this.keepsTags = settings.tags().cleaning() == Cleaning.NONE;
    this.names = names;
    this.cleaner = new TagCleaner(settings.tags().cleaning());
    this.sampler = new Sampler(settings.sample());
    this.separator = settings.tags().separator().orElse("").getBytes(UTF_8);
  }

  @Override
  public void assignment(Span rowUser, Span field, Span rowResource) {
    user = spelling.of(rowUser);
    resource = spelling.of(rowResource);
    byte[] bytes = field.bytes();
    int from = field.start();
    int at = from;
    while (separator.length > 0 && at + separator.length <= field.end()) {
      if (Arrays.equals(bytes, at, at + separator.length, separator, 0, separator.length)) {
        clean(part.set(bytes, from, at));
        at += separator.length;
        from = at;
      } else {
        at++;
      }
    }
    clean(part.set(bytes, from, field.end()));
  }

  private void clean(Span written) {
    Span tag = written;
    if (!names.isEmpty() && trim(written).length() > 0) {
      Span name = names.get(written);
      unnamed += name == null ? 1 : 0;
      tag = name == null ? written : name;
    }
    empty += cleaner.clean(keepsTags ? spelling.of(tag) : tag, cleaned) == 0 ? 1 : 0;
  }

  private static Span trim(Span id) {
    int from = id.start();
    int to = id.end();
    while (from < to && id.bytes()[from] == ' ') {
      from++;
    }
    while (from < to && id.bytes()[to - 1] == ' ') {
      to--;
    }
    return id.set(id.bytes(), from, to);
  }

  private void put(Span tag) {
    if (sampler.drops(user, tag, resource)) {
      unsampled++;
    } else {
      if (records++ == 0) {
        first =
            "user "
                + Excerpt.of(user.toString())
                + ", tag "
                + Excerpt.of(tag.toString())
                + ", resource "
                + Excerpt.of(resource.toString());
      }
      sink.assignment(user, tag, resource);
    }
  }

  /** The first assignment that was handed on, for people to check; empty if there was none. */
  public String first() {
    return first;
  }

  /** Warns of what was noticed in the names. */
  public void tell(ReadReport report) {
    spelling.tell(report);
  }

  public void count(InputCounts inputCounts) {
    inputCounts.add(InputCounts.RECORDS, records);
    inputCounts.add("empty_tags", empty);
    inputCounts.add("tags_without_name", unnamed);
    inputCounts.add("left_out_by_sample", unsampled);
    if (unnamed > 0) {
      inputCounts.notice("Some tag ids are not in the --tag-names table, and stay as they are.");
    }
  }
}
