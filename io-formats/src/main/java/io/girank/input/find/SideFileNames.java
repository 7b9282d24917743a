package io.girank.input.find;

import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** Reads the value of an option that names several files. */
public final class SideFileNames {
  private SideFileNames() {}

  /**
   * The files that an option names. A key may also hold one name as it stands, with no escapes
   * before its commas.
   */
  public static List<String> of(Option<List<String>> option, Configuration conf) {
    List<String> files = option.get(conf);
    String text = option.text(conf).orElse("");
    return files.size() > 1 && exists(text, conf) ? List.of(text) : files;
  }

  private static boolean exists(String name, Configuration conf) {
    try {
      FileFinder.of(ArchivePath.of(name, conf).file(), conf);
      // The members of an archive are not looked at, and only a glob among them has commas.
      return !name.matches("(?s).*![^{]*,.*");
    } catch (IOException | BadInputException | IllegalArgumentException notOneName) {
      return false;
    }
  }
}
