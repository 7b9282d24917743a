package io.girank.input.select;

import static java.util.Objects.requireNonNull;

import io.girank.engine.BadInputException;
import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.parse.TripleSink;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Each redirected page's final target. Read-only once loaded. */
public final class Redirects implements TripleSink {
  private final Map<Span, Span> targets = SpanMaps.create();
  private boolean byPredicate;
  private long conflicts;

  /** Adds the redirects of a file, after those of earlier files. */
  public void add(String file, Redirects more) {
    if (more.targets.isEmpty()) {
      throw new BadInputException(
          file + " holds no redirects; give links from old names to new ones.");
    }
    conflicts += more.conflicts;
    more.targets.forEach(this::put);
  }

  private void put(Span page, Span target) {
    Span earlier = targets.putIfAbsent(page, target);
    conflicts += earlier != null && !earlier.sameAs(target) ? 1 : 0;
  }

  /** Follows the redirects to their ends, and counts them. */
  public void resolve(InputCounts inputCounts) {
    inputCounts.add("redirects", targets.size());
    inputCounts.add("conflicting_redirects", conflicts);
    inputCounts.add("pages_on_redirect_cycles", removeCycles());
    shortenChains();
  }

  /** Hands over each redirected page with its final target. */
  public void forEach(BiConsumer<Span, Span> redirects) {
    targets.forEach(redirects);
  }

  /** Where a page ends up, which may be itself. */
  public Span follow(Span page) {
    return Objects.requireNonNullElse(targetOf(page), page);
  }

  /** Where a page ends up; null if it stays. */
  public @Nullable Span targetOf(Span page) {
    return targets.isEmpty() ? null : targets.get(page);
  }

  /** In a dump that has a predicate for redirects, other triples are none. */
  @Override
  public void triple(Span page, Span predicate, Span target, boolean literal) {
    boolean named = predicate.toString().toLowerCase(Locale.ROOT).contains("redirect");
    if (named && !byPredicate) {
      byPredicate = true;
      targets.clear();
      conflicts = 0;
    }
    if (named == byPredicate) {
      put(Span.of(page.copy()), Span.of(target.copy()));
    }
  }

  /**
   * Walks from each page until a page that some walk has seen; if it was this one, that is a cycle.
   */
  private long removeCycles() {
    Map<Span, Integer> seenBy = SpanMaps.create();
    List<Span> onCycles = new ArrayList<>();
    int walk = 0;
    for (Span start : targets.keySet()) {
      Integer mark = ++walk;
      Span page = start;
      while (targets.containsKey(page) && seenBy.putIfAbsent(page, mark) == null) {
        page = requireNonNull(targets.get(page));
      }
      if (mark.equals(seenBy.get(page))) {
        Span member = page;
        do {
          onCycles.add(member);
          member = requireNonNull(targets.get(member));
        } while (!member.sameAs(page));
      }
    }
    onCycles.forEach(targets::remove);
    return onCycles.size();
  }

  private void shortenChains() {
    List<Span> chain = new ArrayList<>();
    for (Span start : List.copyOf(targets.keySet())) {
      Span end = start;
      for (Span next = targets.get(end); next != null; next = targets.get(end)) {
        chain.add(end);
        end = next;
      }
      for (Span page : chain) {
        targets.put(page, end);
      }
      chain.clear();
    }
  }
}
