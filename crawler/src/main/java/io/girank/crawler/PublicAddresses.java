package io.girank.crawler;

import com.google.common.net.InetAddresses;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tells the addresses of the public internet from those that IANA sets aside. */
final class PublicAddresses {
  private static final List<Block> SET_ASIDE =
      Stream.of(
              "0.0.0.0/8",
              "10.0.0.0/8",
              "100.64.0.0/10",
              "127.0.0.0/8",
              "169.254.0.0/16",
              "172.16.0.0/12",
              "192.0.0.0/24",
              "192.0.2.0/24",
              "192.88.99.0/24",
              "192.168.0.0/16",
              "198.18.0.0/15",
              "198.51.100.0/24",
              "203.0.113.0/24",
              "224.0.0.0/3",
              "2001::/23",
              "2001:db8::/32",
              "3fff::/20")
          .map(Block::of)
          .toList();
  private static final Block GLOBAL = Block.of("2000::/3");
  private static final Block NAT64 = Block.of("64:ff9b::/96");
  private static final Block SIX_TO_FOUR = Block.of("2002::/16");
  private static final int V4_BYTES = 4;

  private record Block(byte[] start, int bits) {
    static Block of(String text) {
      String[] parts = text.split("/", 2);
      return new Block(InetAddresses.forString(parts[0]).getAddress(), Integer.parseInt(parts[1]));
    }

    boolean holds(byte[] address) {
      int rest = Byte.SIZE * start.length - bits;
      return address.length == start.length
          && new BigInteger(1, address)
              .shiftRight(rest)
              .equals(new BigInteger(1, start).shiftRight(rest));
    }
  }

  private PublicAddresses() {}

  /** An IPv6 address that stands for an IPv4 address is judged as that. */
  static boolean isPublic(byte[] address) {
    if (NAT64.holds(address)) {
      return isPublic(Arrays.copyOfRange(address, address.length - V4_BYTES, address.length));
    }
    if (SIX_TO_FOUR.holds(address)) {
      return isPublic(Arrays.copyOfRange(address, 2, 2 + V4_BYTES));
    }
    return (address.length == V4_BYTES || GLOBAL.holds(address))
        && SET_ASIDE.stream().noneMatch(block -> block.holds(address));
  }
}
