package io.girank.driver.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Serves Hadoop's files of default settings from memory, without their descriptions. Hadoop unpacks
 * and parses them anew for each of a dozen configurations, and most of their text is prose.
 */
final class BareDefaults extends ClassLoader {
  private static final Set<String> FILES =
      Set.of("core-default.xml", "hdfs-default.xml", "mapred-default.xml", "yarn-default.xml");
  private static final String OPEN = "<description>";
  private static final String CLOSE = "</description>";

  private final Map<String, URL> served = new ConcurrentHashMap<>();

  BareDefaults(ClassLoader parent) {
    super(parent);
  }

  @Override
  public @Nullable URL getResource(String name) {
    return FILES.contains(name)
        ? served.computeIfAbsent(name, this::bare)
        : super.getResource(name);
  }

  @SuppressWarnings("deprecation") // The constructor's successor needs JDK 20.
  private @Nullable URL bare(String name) {
    URL original = super.getResource(name);
    if (original == null) {
      return null;
    }
    try (InputStream in = original.openStream()) {
      String xml = withoutDescriptions(new String(in.readAllBytes(), ISO_8859_1));
      return new URL("bare", "", -1, name, new Content(xml.getBytes(ISO_8859_1)));
    } catch (IOException e) {
      return original;
    }
  }

  private static String withoutDescriptions(String xml) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (int open = xml.indexOf(OPEN); open >= 0; open = xml.indexOf(OPEN, from)) {
      int close = xml.indexOf(CLOSE, open);
      if (close < 0) {
        break;
      }
      kept.append(xml.substring(from, open));
      from = close + CLOSE.length();
    }
    return kept.append(xml.substring(from)).toString();
  }

  private static final class Content extends URLStreamHandler {
    private final byte[] bytes;

    Content(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    protected URLConnection openConnection(URL address) {
      return new URLConnection(address) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
          return new ByteArrayInputStream(bytes);
        }
      };
    }
  }
}
