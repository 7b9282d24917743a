package io.girank.crawler;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.hc.client5.http.DnsResolver;

/**
 * Gives the HTTP client only addresses that it may connect to. The client has no other way to an
 * address, so a name cannot change its meaning between the check and the connection.
 */
record GuardedResolver(Resolver resolver, boolean allowsPrivate, AtomicBoolean hasRefused)
    implements DnsResolver {
  /** A host has no public address. */
  static final class Refused extends UnknownHostException {}

  @Override
  public InetAddress[] resolve(String host) throws UnknownHostException {
    InetAddress[] allowed =
        Stream.of(resolver.resolve(host))
            .filter(address -> allowsPrivate || resolver.isPublic(address))
            .toArray(InetAddress[]::new);
    if (allowed.length == 0) {
      hasRefused.set(true);
      throw new Refused();
    }
    return allowed;
  }

  @Override
  public String resolveCanonicalHostname(String host) {
    return host;
  }
}
