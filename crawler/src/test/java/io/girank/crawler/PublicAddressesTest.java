package io.girank.crawler;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Judges addresses as numbers; nothing here opens a connection or looks up a name. */
class PublicAddressesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "0.1.2.3",
        "10.0.0.0",
        "10.255.255.255",
        "100.64.0.0",
        "100.127.255.255",
        "127.0.0.1",
        "127.255.255.254",
        "169.254.0.1",
        "169.254.255.255",
        "172.16.0.0",
        "172.31.255.255",
        "192.0.0.8",
        "192.168.0.1",
        "198.19.0.1",
        "224.0.0.1",
        "240.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "fe80::1",
        "fc00::1",
        "fd12::1",
        "fec0::1",
        "ff02::1",
        "2001::1",
        "2001:db8::1",
        "::ffff:127.0.0.1",
        "::10.0.0.1",
        "64:ff9b::10.0.0.1",
        "64:ff9b:1::1",
        "2002:c0a8:1::"
      })
  void whatIanaSetsAsideIsNotPublic(String address) {
    assertThat(Resolver.SYSTEM.isPublic(InetAddresses.forString(address))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9.255.255.255",
        "11.0.0.0",
        "100.63.255.255",
        "100.128.0.0",
        "126.255.255.255",
        "128.0.0.0",
        "169.253.255.255",
        "169.255.0.0",
        "172.15.255.255",
        "172.32.0.0",
        "192.167.255.255",
        "192.169.0.0",
        "223.255.255.255",
        "2001:200::",
        "2a00::1",
        "::ffff:11.0.0.0",
        "64:ff9b::11.0.0.0",
        "2002:b00::"
      })
  void itsNeighboursAre(String address) {
    assertThat(Resolver.SYSTEM.isPublic(InetAddresses.forString(address))).isTrue();
  }

  @Test
  void ofANameWithBothKindsOnlyThePublicAddressesAreOffered() throws UnknownHostException {
    InetAddress inner = InetAddress.getLoopbackAddress();
    InetAddress outer = InetAddresses.forString("11.0.0.0");
    Resolver both = host -> new InetAddress[] {inner, outer};
    assertThat(new GuardedResolver(both, false, new AtomicBoolean()).resolve("both.test"))
        .containsExactly(outer);
    assertThat(new GuardedResolver(both, true, new AtomicBoolean()).resolve("both.test"))
        .containsExactly(inner, outer);
  }
}
