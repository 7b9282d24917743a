package io.girank.input.parse.warc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.base.Utf8;
import com.ibm.icu.text.IDNA;
import com.ibm.icu.util.ICUException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
  private static final Pattern HOST = Pattern.compile("[a-z0-9_.-]++|\\[[0-9a-f:.]++]");
  private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]*+:");
  private static final CharMatcher SLASH = CharMatcher.anyOf("/\\");
  private static final CharMatcher BREAK = CharMatcher.anyOf("\t\r\n");

  /** What UTS 46 objects to in a host name, and browsers do not. */
  private static final Pattern TOLERATED = Pattern.compile(".*(HYPHEN|TOO_LONG|EMPTY_LABEL).*");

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
    String origin = scheme + "://" + host + (port == usual ? "" : ":" + port);
    String address = origin + withoutDots(path) + encoded(Strings.nullToEmpty(parts.group(5)));
    return address.length() <= LONGEST ? Optional.of(address) : Optional.empty();
  }

  /** Where a {@code Location} header leads. */
  public static Optional<String> redirect(String from, String location) {
    return normal(absolute(from, headerText(location), UTF_8));
  }

  /** Servers send UTF-8 in headers, which are parsed as Latin-1. */
  static String headerText(String text) {
    return ISO_8859_1.newEncoder().canEncode(text) && Utf8.isWellFormed(text.getBytes(ISO_8859_1))
        ? new String(text.getBytes(ISO_8859_1), UTF_8)
        : text;
  }

  /**
   * Resolves a reference as the WHATWG URL Standard does for http and https. The result is not yet
   * {@link #normal}.
   *
   * @param charset that of the page, in which a query is sent
   */
  static String absolute(String base, String reference, Charset charset) {
    String rest = withQueryIn(charset, BREAK.removeFrom(reference.trim()));
    String scheme = base.substring(0, base.indexOf(':') + 1);
    Matcher own = SCHEME.matcher(rest);
    if (own.lookingAt()) {
      rest = rest.substring(own.end());
      if (!own.group().equalsIgnoreCase(scheme)) {
        return own.group() + "//" + SLASH.trimLeadingFrom(rest);
      }
    }
    String relative = SLASH.trimLeadingFrom(rest);
    int slashes = rest.length() - relative.length();
    Matcher parts = PARTS.matcher(base);
    if (slashes > 1 || !parts.matches()) {
      return scheme + "//" + (slashes > 1 ? relative : "");
    }
    String origin = base.substring(0, Math.max(parts.end(2), parts.end(3)));
    String path = Objects.requireNonNullElse(parts.group(4), "/");
    if (rest.isEmpty() || rest.startsWith("#")) {
      return origin + path + Strings.nullToEmpty(parts.group(5));
    }
    int kept = rest.startsWith("?") ? path.length() : SLASH.lastIndexIn(path) + 1;
    return origin + (slashes == 1 ? "" : path.substring(0, kept)) + rest;
  }

  /** A character that the charset lacks is sent as its HTML character reference. */
  private static String withQueryIn(Charset charset, String reference) {
    int query = reference.indexOf('?');
    if (query < 0 || charset.name().startsWith("UTF-")) {
      return reference;
    }
    StringBuilder spelt = new StringBuilder(reference.substring(0, query));
    CharsetEncoder encoder = charset.newEncoder();
    for (int c : reference.substring(query).codePoints().toArray()) {
      String character = Character.toString(c);
      if (c < 0x80) {
        spelt.append(character);
      } else if (encoder.canEncode(character)) {
        for (byte octet : character.getBytes(charset)) {
          spelt.append('%').append(HEX.toHexDigits(octet));
        }
      } else {
        spelt.append("%26%23").append(c).append("%3B");
      }
    }
    return spelt.toString();
  }

  /** The scheme, host and port of a normal address. */
  public static String origin(String address) {
    return address.substring(0, address.indexOf('/', "https://".length()));
  }

  /** The host of a normal address, with its port if that is not the scheme's own. */
  public static String host(String address) {
    return origin(address).substring(address.indexOf("//") + 2);
  }

  /** By UTS 46, which keeps the ß that the JDK's older rules turn into ss. Empty if invalid. */
  private static String asciiHost(String host) {
    if (CharMatcher.ascii().matchesAllOf(host) && !host.contains("%")) {
      return host.toLowerCase(Locale.ROOT);
    }
    IDNA.Info info = new IDNA.Info();
    StringBuilder ascii = new StringBuilder();
    try {
      IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ)
          .nameToASCII(URLDecoder.decode(host, UTF_8), ascii, info);
    } catch (IllegalArgumentException | ICUException e) {
      return "";
    }
    return info.getErrors().stream().map(Enum::name).allMatch(TOLERATED.asMatchPredicate())
        ? ascii.toString()
        : "";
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
