package io.girank.input.parse.warc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.base.Utf8;
import java.net.IDN;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * The one spelling of an http or https address (RFC 3986, section 6): scheme and host in lower case
 * and ASCII, no default port, login, dot segments or fragment, and uniform percent-encoding.
 */
public final class WebAddress {
  /** What RFC 9110 asks every server to take. */
  private static final int LONGEST = 8000;

  private static final int LAST_PORT = 65_535;
  private static final Pattern PARTS =
      Pattern.compile(
          "(?is)(https?)://(?:[^/?#\\\\]*@)?([^/?#:@\\[\\\\]++|\\[[0-9a-f:.]++])(?::(\\d{0,5}))?([/\\\\][^?#]*+)?(\\?[^#]*+)?(?:#.*)?");
  private static final Pattern HOST = Pattern.compile("[a-z0-9_.-]++|\\[.*]");
  private static final String RESERVED = "!$&'()*+,;=:@/?";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private WebAddress() {}

  /** Nothing for text that is no usable http or https address. */
  public static Optional<String> normal(String text) {
    Matcher parts = PARTS.matcher(text.strip());
    if (text.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String scheme = parts.group(1).toLowerCase(Locale.ROOT);
    String host = asciiHost(parts.group(2));
    int usual = scheme.equals("http") ? 80 : 443;
    int port = Strings.isNullOrEmpty(parts.group(3)) ? usual : Integer.parseInt(parts.group(3));
    if (!HOST.matcher(host).matches() || port == 0 || port > LAST_PORT) {
      return Optional.empty();
    }
    String path = encoded(Objects.requireNonNullElse(parts.group(4), "/").replace('\\', '/'));
    return Optional.of(
            scheme
                + "://"
                + host
                + (port == usual ? "" : ":" + port)
                + withoutDots(path)
                + encoded(Strings.nullToEmpty(parts.group(5))))
        .filter(address -> address.length() <= LONGEST);
  }

  /**
   * Where a {@code Location} header leads. Servers send UTF-8 there, which is parsed as Latin-1.
   */
  public static Optional<String> redirect(String from, String location) {
    String text = location;
    if (ISO_8859_1.newEncoder().canEncode(text) && Utf8.isWellFormed(text.getBytes(ISO_8859_1))) {
      text = new String(text.getBytes(ISO_8859_1), UTF_8);
    }
    Element link = new Element("a").attr("href", text);
    link.setBaseUri(from);
    return normal(link.absUrl("href"));
  }

  /** The scheme, host and port of a normal address. */
  public static String origin(String address) {
    return address.substring(0, address.indexOf('/', "https://".length()));
  }

  /** The host of a normal address, with its port if that is not the scheme's own. */
  public static String host(String address) {
    return origin(address).substring(address.indexOf("//") + 2);
  }

  private static String asciiHost(String host) {
    try {
      return IDN.toASCII(host, IDN.ALLOW_UNASSIGNED).toLowerCase(Locale.ROOT);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private static String encoded(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    StringBuilder spelt = new StringBuilder(bytes.length);
    int at = 0;
    while (at < bytes.length) {
      boolean escape =
          bytes[at] == '%'
              && at + 2 < bytes.length
              && HexFormat.isHexDigit(bytes[at + 1])
              && HexFormat.isHexDigit(bytes[at + 2]);
      int octet =
          escape
              ? HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2])
              : bytes[at] & 0xff;
      if (isUnreserved(octet) || (!escape && RESERVED.indexOf(octet) >= 0)) {
        spelt.append((char) octet);
      } else {
        spelt.append('%').append(HEX.toHexDigits((byte) octet));
      }
      at += escape ? 3 : 1;
    }
    return spelt.toString();
  }

  private static boolean isUnreserved(int octet) {
    return octet < 0x80 && (Character.isLetterOrDigit(octet) || "-._~".indexOf(octet) >= 0);
  }

  private static String withoutDots(String path) {
    if (!path.contains("/.")) {
      return path;
    }
    Deque<String> kept = new ArrayDeque<>();
    for (String segment : path.substring(1).split("/", -1)) {
      if (segment.equals("..")) {
        kept.pollLast();
      } else if (!segment.equals(".")) {
        kept.add(segment);
      }
    }
    if (path.endsWith("/.") || path.endsWith("/..")) {
      kept.add("");
    }
    return "/" + String.join("/", kept);
  }
}
