package io.girank.input.plan;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import io.girank.engine.BadInputException;
import io.girank.input.decode.Excerpt;
import io.girank.input.find.MemberPattern;
import io.girank.input.find.MemberPattern.Match;
import io.girank.input.recognise.FileSchema;
import io.girank.input.unpack.UnpackingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses among an archive's members or a workbook's sheets: by a pattern, or the one that fits.
 */
final class MemberChoice {
  private static final int LISTED = 12;

  /** What comes with data and is none. KONECT describes a graph in meta.NAME and ent.NAME. */
  private static final Pattern ACCOMPANYING =
      Pattern.compile(
          "(?is)(.*/)?((read_?me|licen[cs]e|copying|copyright|notice|changelog|manifest"
              + "|metadata|checksums?|(md5|sha\\d+)sums?)([._ -][^/]*)?"
              + "|citation(\\.cff)?|(meta|ent)\\.[^/]*"
              + "|[^/]*[._-](readme|licen[cs]e)(\\.\\w+)?"
              + "|[^/]*\\.(md|rst|pdf|bib|md5|sha\\d+|crc|sh|py|pl|r|m|ipynb|png|jpe?g|svg))");

  /** Looks at a member: nothing if it is empty, and a refusal if it does not fit. */
  interface Look {
    List<InputFile> at(Consumer<String> notices) throws IOException;
  }

  private record Candidate(
      String name,
      Match match,
      List<InputFile> files,
      List<String> notices,
      Optional<BadInputException> refusal) {}

  private final String holder;
  private final String noun;
  private final String wanted;
  private final MemberPattern pattern;
  private final List<String> names = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();

  /** {@code wanted} is the pattern, or empty. */
  MemberChoice(String holder, String noun, String wanted) {
    this.holder = holder;
    this.noun = noun;
    this.wanted = wanted;
    this.pattern = new MemberPattern(wanted);
  }

  void offer(String name, Look look) throws IOException {
    boolean hidden = MemberPattern.hidden(name);
    if (!hidden || isWorkbook()) {
      names.add(name);
    }
    Match match = hidden || accompanies(name) ? Match.NONE : Match.COVERED;
    if (!wanted.isEmpty()) {
      match = pattern.match(name);
    }
    if (match == Match.NONE) {
      return;
    }
    List<String> notices = new ArrayList<>();
    try {
      candidates.add(new Candidate(name, match, look.at(notices::add), notices, Optional.empty()));
    } catch (UnpackingException e) {
      // It may be the very member that fits, so no other must be read in its place.
      throw e;
    } catch (BadInputException e) {
      candidates.add(new Candidate(name, match, List.of(), notices, Optional.of(e)));
    }
  }

  private static boolean accompanies(String name) {
    // A WARC file is often named after its site, as in meta.example.org-0001.warc.gz.
    return ACCOMPANYING.matcher(name).matches() && !name.matches("(?is).*\\.warc(\\.\\w+)?");
  }

  List<InputFile> chosen(Consumer<String> notices) {
    List<InputFile> files = new ArrayList<>();
    for (Candidate candidate : wanted.isEmpty() ? fitting(notices) : matching(notices)) {
      if (candidate.refusal().isPresent()) {
        throw candidate.refusal().get();
      }
      candidate.notices().forEach(notices);
      files.addAll(candidate.files());
    }
    return files;
  }

  private List<Candidate> matching(Consumer<String> notices) {
    if (candidates.isEmpty()) {
      throw new BadInputException(
          holder + " has no " + noun + " '" + wanted + "'; pick one of " + listed(names) + ".");
    }
    Match best = Collections.min(Lists.transform(candidates, Candidate::match));
    List<Candidate> matches = candidates.stream().filter(c -> c.match() == best).toList();
    if (best == Match.WHOLE || best == Match.ENDING) {
      if (matches.size() > 1) {
        String remedy = best == Match.WHOLE ? "unpack it first" : "give the whole name of one";
        throw new BadInputException(
            "%s has several members called %s (%s); %s."
                .formatted(holder, wanted, listed(namesOf(matches)), remedy));
      }
      return matches;
    }
    List<Candidate> data = matches.stream().filter(c -> !accompanies(c.name())).toList();
    if (!data.isEmpty() && data.size() < matches.size()) {
      List<String> aside = namesOf(matches).stream().filter(MemberChoice::accompanies).toList();
      notices.accept(holder + " is read without " + listed(aside) + ", which by name is no data.");
    }
    return data.isEmpty() ? matches : data;
  }

  private List<Candidate> fitting(Consumer<String> notices) {
    List<Candidate> fit = candidates.stream().filter(c -> !c.files().isEmpty()).toList();
    List<Candidate> warcs = fit.stream().filter(c -> FileRoles.isWarc(c.files().get(0))).toList();
    if (!warcs.isEmpty() && names.contains("datapackage.json")) {
      // WACZ: the WARC files of one crawl, and indexes of them.
      return candidates.stream()
          .filter(c -> warcs.contains(c) || c.name().startsWith("archive/"))
          .toList();
    }
    if (fit.size() > 1) {
      List<String> fitNames = namesOf(fit);
      List<String> others =
          names.stream().filter(name -> isWorkbook() && !fitNames.contains(name)).toList();
      String all = alike(fit) ? ", or all with " + example(glob(fitNames)) : "";
      String rest = others.isEmpty() ? "" : " Its other sheets are " + listed(others) + ".";
      throw new BadInputException(
          "%s has several %ss that fit (%s); pick one, as in %s%s.%s"
              .formatted(holder, noun, listed(fitNames), example(fitNames.get(0)), all, rest));
    }
    if (fit.size() == 1) {
      List<String> others = names.stream().filter(name -> !name.equals(fit.get(0).name())).toList();
      String rest = others.isEmpty() ? "" : ", the only one that fits; not by " + listed(others);
      notices.accept(holder + " is read by its " + noun + " " + fit.get(0).name() + rest + ".");
      return fit;
    }
    List<Candidate> refused = candidates.stream().filter(c -> c.refusal().isPresent()).toList();
    if (refused.size() == 1 || names.size() == candidates.size() - refused.size()) {
      return refused;
    }
    String first = refused.isEmpty() ? names.get(0) : refused.get(0).name();
    throw new BadInputException(
        "%s has no %s that fits (%s); pick one to have it read or learn why not, as in %s."
            .formatted(holder, noun, listed(names), example(first)));
  }

  /** Whether these could be parts of one table. */
  private static boolean alike(List<Candidate> parts) {
    Stream<FileSchema> schemas = parts.stream().map(part -> part.files().get(0).schema());
    Function<FileSchema, List<?>> shape =
        schema -> List.of(schema.format(), schema.table().header(), schema.table().width());
    return schemas.map(shape).distinct().count() == 1;
  }

  /** A glob that picks these names and, of those that are data, no others. */
  private String glob(List<String> parts) {
    String prefix = parts.stream().reduce(Strings::commonPrefix).orElse("");
    String suffix =
        parts.stream()
            .map(name -> name.substring(prefix.length()))
            .reduce(Strings::commonSuffix)
            .orElse("");
    String glob = prefix + "*" + suffix;
    MemberPattern covering = new MemberPattern(glob);
    boolean exact =
        names.stream()
            .filter(name -> !accompanies(name) && covering.match(name) == Match.COVERED)
            .toList()
            .equals(parts);
    return exact
        ? glob
        : parts.stream()
            .map(name -> name.substring(name.lastIndexOf('/') + 1))
            .distinct()
            .collect(Collectors.joining(",", "{", "}"));
  }

  /** In quotes, since a shell has its own use for the exclamation mark. */
  private String example(String member) {
    return "'" + holder + "!" + member + "'";
  }

  private static List<String> namesOf(List<Candidate> some) {
    return some.stream().map(Candidate::name).toList();
  }

  private boolean isWorkbook() {
    return noun.equals("sheet");
  }

  /** An archive may have thousands of members, but a workbook's sheets are all named. */
  private String listed(List<String> some) {
    int most = isWorkbook() ? some.size() : LISTED;
    return some.stream().limit(most).map(Excerpt::of).collect(Collectors.joining(", "))
        + (some.size() > most ? " and " + (some.size() - most) + " more" : "");
  }
}
