package io.girank.benchmarks.generate;

import static io.girank.benchmarks.generate.Sink.bytes;

import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Made-up people as N-Triples: twenty distinct triples a person, with a dozen predicates, grouped
 * by subject as dumps are. For the verifier, each person is also a row of ints: age, country, and
 * the people that they know.
 */
final class SocialGraph {
  private static final String BASE = "http://example.org/";
  private static final int TRIPLES_PER_PERSON = 20;
  private static final int FRIENDS = 8;
  private static final List<String> COUNTRIES = List.of("DE", "FR", "ET", "BR", "IN");
  private static final byte[] PERSON = bytes("<" + BASE + "Person");

  /** The text between a subject's number and an object's number, and after the latter. */
  private record Predicate(byte[] before, byte[] after) {
    static Predicate link(String name, String type) {
      return new Predicate(bytes("> <" + BASE + name + "> <" + BASE + type), bytes("> .\n"));
    }

    static Predicate literal(String name, String start, String end) {
      return new Predicate(bytes("> <" + BASE + name + "> " + start), bytes(end + " .\n"));
    }
  }

  private static final Predicate KNOWS = Predicate.link("knows", "Person");
  private static final Predicate FOLLOWS = Predicate.link("follows", "Person");
  private static final Predicate LIKES = Predicate.link("likes", "Page");
  private static final Predicate WORKS_FOR = Predicate.link("worksFor", "Company");
  private static final Predicate STUDIED_AT = Predicate.link("studiedAt", "School");
  private static final Predicate LIVES_IN = Predicate.link("livesIn", "City");
  private static final Predicate MEMBER_OF = Predicate.link("memberOf", "Club");
  private static final Predicate NAME = Predicate.literal("name", "\"Person ", "\"@en");
  private static final Predicate EMAIL = Predicate.literal("email", "\"p", "@example.org\"");
  private static final Predicate PHONE = Predicate.literal("phone", "\"555-", "\"");
  private static final Predicate AGE =
      Predicate.literal("age", "\"", "\"^^<http://www.w3.org/2001/XMLSchema#integer>");
  private static final List<byte[]> COUNTRY =
      COUNTRIES.stream().map(c -> bytes("> <" + BASE + "country> \"" + c + "\" .\n")).toList();

  private final SplittableRandom random = new SplittableRandom(Generate.SEED);
  private final int people;
  private final Sink text;
  private final Sink ints;

  private SocialGraph(int people, Sink text, Sink ints) {
    this.people = people;
    this.text = text;
    this.ints = ints;
  }

  static void write(int triples, Path folder) throws IOException {
    try (Sink text = new Sink(folder.resolve("social.nt"));
        Sink ints = new Sink(folder.resolve("people.ints"))) {
      SocialGraph graph = new SocialGraph(triples / TRIPLES_PER_PERSON, text, ints);
      for (int person = 0; person < graph.people; person++) {
        graph.describe(person);
      }
    }
  }

  private void describe(int person) throws IOException {
    int age = random.nextInt(16, 80);
    int country = random.nextInt(COUNTRIES.size());
    ints.binary(age).binary(country);
    triple(person, NAME, person);
    triple(person, EMAIL, person);
    triple(person, PHONE, random.nextInt(10_000));
    triple(person, AGE, age);
    text.text(PERSON).decimal(person).text(COUNTRY.get(country));
    for (int friend : others(person, FRIENDS)) {
      triple(person, KNOWS, friend);
      ints.binary(friend);
    }
    for (int followed : others(person, 2)) {
      triple(person, FOLLOWS, followed);
    }
    triple(person, LIKES, Draws.skewed(random, people / 5));
    triple(person, WORKS_FOR, Draws.skewed(random, people / 50));
    triple(person, STUDIED_AT, Draws.skewed(random, people / 200));
    triple(person, LIVES_IN, Draws.skewed(random, people / 100));
    triple(person, MEMBER_OF, Draws.skewed(random, people / 20));
  }

  /** Distinct other people: a quarter are well known, and the rest could be anyone. */
  private int[] others(int person, int count) {
    IntSet chosen = new IntArraySet(count);
    while (chosen.size() < count) {
      int other = random.nextInt(4) == 0 ? Draws.skewed(random, people) : random.nextInt(people);
      if (other != person) {
        chosen.add(other);
      }
    }
    return chosen.toIntArray();
  }

  private void triple(int person, Predicate predicate, int object) throws IOException {
    text.text(PERSON).decimal(person);
    text.text(predicate.before()).decimal(object).text(predicate.after());
  }
}
