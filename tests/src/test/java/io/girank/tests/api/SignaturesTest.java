package io.girank.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.api.Runner;
import io.girank.components.Components;
import io.girank.distances.Distances;
import io.girank.engine.FolderInUseException;
import io.girank.engine.JobFailedException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.option.Option;
import io.girank.engine.ranking.Convergence;
import io.girank.folkrank.AdaptedRank;
import io.girank.folkrank.FolkRank;
import io.girank.harmonic.Harmonic;
import io.girank.hits.Hits;
import io.girank.input.InputOptions;
import io.girank.pagerank.PageRank;
import io.girank.path.RdfPath;
import io.girank.program.InMemory;
import io.girank.socialrank.SocialRank;
import io.girank.stats.Stats;
import io.girank.tests.Inputs;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Holds the API to {@code api-signatures.txt}. A line may be added there, with {@code
 * -Dsignatures.update}; one that is released must never go.
 */
class SignaturesTest {
  private static final Path FILE =
      Inputs.ROOT.resolve("tests/src/test/resources/api-signatures.txt");
  private static final Pattern OWN_TYPE = Pattern.compile("io\\.girank\\.[\\w.$]+");

  /** Classes outside {@code io.girank.api} of which only the constants belong to the API. */
  private static final List<Class<?>> DECLARATIONS =
      List.of(
          PageRank.class,
          SocialRank.class,
          AdaptedRank.class,
          FolkRank.class,
          Distances.class,
          RdfPath.class,
          Components.class,
          Stats.class,
          Harmonic.class,
          Hits.class,
          Convergence.class,
          InputOptions.class);

  /** Programs only pass these on. */
  private static final Set<String> OPAQUE =
      Set.of(Algorithm.class.getName(), Option.class.getName());

  @Test
  void theApiHasExactlyTheListedSignatures() throws Exception {
    Set<String> found = new TreeSet<>();
    for (Class<?> root :
        List.of(
            Runner.class,
            io.girank.api.Index.class,
            InMemory.class,
            FolderInUseException.class,
            JobFailedException.class)) {
      describe(root, found);
    }
    for (Class<?> declarations : DECLARATIONS) {
      for (Field constant : declarations.getFields()) {
        add(constant.toGenericString(), constant.getGenericType().getTypeName(), found);
      }
    }
    found.add(Algorithm.class.getField("LARGEST_COMPONENT").toGenericString());
    List<String> listed = Files.readAllLines(FILE);
    assertThat(found).as("what programs may rely on").containsAll(listed);
    if (System.getProperty("signatures.update") != null) {
      Files.write(FILE, found);
    }
    assertThat(Files.readAllLines(FILE)).as("what is new").containsAll(found);
  }

  private static void describe(Class<?> type, Set<String> found) throws ClassNotFoundException {
    String parent =
        type.getGenericSuperclass() == null
            ? ""
            : " extends " + type.getGenericSuperclass().getTypeName();
    if (OPAQUE.contains(type.getName()) || !add(type.toGenericString() + parent, "", found)) {
      return;
    }
    follow(parent, found);
    for (Method method : type.getDeclaredMethods()) {
      if ((Modifier.isPublic(method.getModifiers()) || Modifier.isProtected(method.getModifiers()))
          && !method.isSynthetic()
          && !type.isEnum()) {
        add(method.toGenericString(), method.toGenericString(), found);
      }
    }
    for (Field constant : type.getFields()) {
      found.add(constant.toGenericString());
    }
  }

  private static boolean add(String signature, String typesToFollow, Set<String> found)
      throws ClassNotFoundException {
    boolean added = found.add(signature);
    if (added) {
      follow(typesToFollow.replaceAll("\\.\\w+\\(", "("), found);
    }
    return added;
  }

  private static void follow(String types, Set<String> found) throws ClassNotFoundException {
    for (String name : OWN_TYPE.matcher(types).results().map(MatchResult::group).toList()) {
      describe(Class.forName(name), found);
    }
  }
}
