package io.girank.driver.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtraJarsTest {
  private final Configuration job = new Configuration(false);

  @TempDir Path folder;

  private void create(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
  }

  private List<String> shipped(String... entries) {
    ExtraJars.ship(
        job,
        String.join(
            File.pathSeparator, Stream.of(entries).map(entry -> folder + "/" + entry).toList()));
    return job.getStringCollection("tmpfiles").stream()
        .map(file -> folder.relativize(Path.of(URI.create(file).getPath())).toString())
        .toList();
  }

  @Test
  void jarsComeAfterTheNodesOwnAndTheFirstOfANameCounts() throws IOException {
    create("my jars, new/a.jar", "my jars, new/notes.txt", "old/a.jar", "old/b.jar", "old/c.jar");
    job.set(MRJobConfig.MAPREDUCE_APPLICATION_CLASSPATH, "/hadoop/*");

    assertThat(shipped("my jars, new/*", "absent/*", "old/a.jar", "old/b.jar"))
        .containsExactly("my jars, new/a.jar", "old/b.jar");
    assertThat(job.getStrings(MRJobConfig.MAPREDUCE_APPLICATION_CLASSPATH))
        .containsExactly("/hadoop/*", "{{PWD}}/girank-library-0", "{{PWD}}/girank-library-1");
  }

  @Test
  void hadoopItselfIsNotSentButItsToolsAre() throws IOException {
    create("common/hadoop-common-3.5.0.jar", "common/lib/guava.jar", "tools/lib/hadoop-aws.jar");

    assertThat(shipped("common/lib/*", "common/*", "tools/lib/*"))
        .containsExactly("tools/lib/hadoop-aws.jar");
  }
}
