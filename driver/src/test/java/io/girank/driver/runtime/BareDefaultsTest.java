package io.girank.driver.runtime;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BareDefaultsTest {
  private final ClassLoader plain = BareDefaultsTest.class.getClassLoader();

  @ParameterizedTest
  @ValueSource(strings = {"core-default.xml", "mapred-default.xml", "yarn-default.xml"})
  void aShorterFileGivesTheSameSettings(String file) throws IOException {
    ClassLoader bare = new BareDefaults(plain);
    assertThat(settings(bare, file)).isNotEmpty().isEqualTo(settings(plain, file));
    assertThat(size(bare, file)).isLessThan(size(plain, file) * 2 / 3);
  }

  private static Map<String, String> settings(ClassLoader loader, String file) {
    Configuration conf = new Configuration(false);
    conf.setClassLoader(loader);
    conf.addResource(file);
    Map<String, String> settings = new HashMap<>();
    conf.forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
    return settings;
  }

  private static int size(ClassLoader loader, String file) throws IOException {
    try (InputStream in = requireNonNull(loader.getResourceAsStream(file))) {
      return in.readAllBytes().length;
    }
  }
}
