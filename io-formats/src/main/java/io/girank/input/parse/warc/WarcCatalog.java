package io.girank.input.parse.warc;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.warc.Captures.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Which record holds the latest copy of each address, over all WARC files of an input, and where
 * redirects end. Of two copies with the same date, the later one in the input counts.
 */
public final class WarcCatalog {
  /** As many redirects in a row as browsers follow. */
  public static final int MOST_REDIRECTS = 20;

  private final Map<String, Latest> latest = new HashMap<>();
  private final Map<Place, List<String>> pages = new HashMap<>();
  private final List<String> listed = new ArrayList<>();
  private @Nullable String firstFile;
  private long outdated;
  private long unresolved;

  /** The files of an input, which can be gone through more than once. */
  public interface Source {
    void each(Captures.Step step) throws IOException;
  }

  /** An address's latest state, and its latest content, which a 304 brings back. */
  private static final class Latest {
    long millis = Long.MIN_VALUE;
    long contentMillis = Long.MIN_VALUE;
    Capture.Kind kind = Capture.Kind.NOTHING;
    @Nullable String location;
    @Nullable String refresh;
    boolean isExtractedText;
    @Nullable Place content;
    List<String> contentKeys = List.of();

    boolean isPage() {
      return kind != Capture.Kind.REDIRECT && kind != Capture.Kind.GONE;
    }
  }

  /** Reads the headers of all files; twice, if a revisit has its content in another record. */
  public WarcCatalog(Source files) throws IOException {
    files.each(this::note);
    ListMultimap<String, String> repeats = ArrayListMultimap.create();
    latest.forEach((address, state) -> state.contentKeys.forEach(key -> repeats.put(key, address)));
    if (!repeats.isEmpty()) {
      files.each((capture, place) -> match(capture, place, repeats));
    }
    for (Latest state : latest.values()) {
      // A page whose refresh leads to nothing that was fetched is all there is to read.
      if (state.isPage() && latest.containsKey(state.refresh)) {
        state.location = state.refresh;
      }
    }
    latest.forEach(
        (address, state) -> {
          if (state.isPage() && state.content == null) {
            unresolved++;
          } else if (state.isPage() && target(address).equals(address)) {
            pages.computeIfAbsent(state.content, unused -> new ArrayList<>(1)).add(address);
          }
        });
  }

  /** Gives a record's content to the addresses whose revisits repeat it. */
  private void match(Capture capture, Place place, ListMultimap<String, String> repeats)
      throws IOException {
    if (capture.kind() == Capture.Kind.CONTENT) {
      for (String key : capture.contentKeys()) {
        for (String address : repeats.removeAll(key)) {
          Latest state = Objects.requireNonNull(latest.get(address));
          state.content = place;
          state.refresh = capture.refresh(address).orElse(null);
        }
      }
    }
  }

  private void note(Capture capture, Place place) throws IOException {
    firstFile = firstFile == null ? place.file() : firstFile;
    capture.listedAs().ifPresent(listed::add);
    Capture.Kind kind = capture.kind();
    if (kind == Capture.Kind.NOTHING) {
      return;
    }
    long millis = capture.millis();
    String refresh = capture.refresh(capture.address()).orElse(null);
    capture.skipBody();
    Latest state = latest.computeIfAbsent(capture.address(), unused -> new Latest());
    outdated += state.kind == Capture.Kind.NOTHING || kind == Capture.Kind.UNCHANGED ? 0 : 1;
    if (millis >= state.millis) {
      state.millis = millis;
      state.kind = kind;
      state.location = capture.location().orElse(null);
    }
    if ((kind == Capture.Kind.CONTENT || kind == Capture.Kind.DUPLICATE)
        && millis >= state.contentMillis) {
      state.contentMillis = millis;
      state.refresh = refresh;
      state.isExtractedText = capture.isExtractedText();
      state.content = kind == Capture.Kind.CONTENT ? place : null;
      state.contentKeys = kind == Capture.Kind.CONTENT ? List.of() : capture.contentKeys();
    }
  }

  /** Where a normal address leads: itself, unless it redirects and that comes to an end. */
  public String target(String address) {
    String at = address;
    for (int hops = 0; hops <= MOST_REDIRECTS; hops++) {
      Latest state = latest.get(at);
      if (state == null || state.location == null) {
        return at;
      }
      at = state.location;
    }
    return address;
  }

  /** The addresses that {@code girank crawl} was given, as they were spelt. */
  public List<String> listed() {
    return Collections.unmodifiableList(listed);
  }

  /** Whether the files say nothing of any address, as those with only metadata do. */
  public boolean isEmpty() {
    return latest.isEmpty() && listed.isEmpty();
  }

  /** Whether all that there is of a page is its text, without its links. */
  boolean isExtractedText(String address) {
    return Objects.requireNonNull(latest.get(address)).isExtractedText;
  }

  /** Whether this is the first file, whose reader reports the counts of all. */
  public boolean startsWith(String file) {
    return file.equals(firstFile);
  }

  /** Hands over what was left out, by the name of its count. */
  public void count(ObjLongConsumer<String> counts) {
    counts.accept("outdated_copies", outdated);
    counts.accept("revisits_without_their_original", unresolved);
    counts.accept(
        "dead_pages",
        latest.values().stream().filter(state -> state.kind == Capture.Kind.GONE).count());
  }

  /** The step that hands over the pages of which a record is the latest copy. */
  public Captures.Step pages(ReadReport report, BiConsumer<String, WebPage> action) {
    return (capture, place) -> {
      List<String> addresses = pages.get(place);
      if (addresses != null
          && !capture.address().equals(WebAddress.origin(capture.address()) + "/robots.txt")) {
        capture.pages(addresses, name -> report.count(name, 1), action);
      }
    };
  }
}
