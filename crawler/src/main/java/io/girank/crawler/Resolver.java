package io.girank.crawler;

import java.net.InetAddress;
import java.net.UnknownHostException;

/** Finds the addresses of a host, and tells the public ones. */
public interface Resolver {
  Resolver SYSTEM = InetAddress::getAllByName;

  InetAddress[] resolve(String host) throws UnknownHostException;

  default boolean isPublic(InetAddress address) {
    return PublicAddresses.isPublic(address.getAddress());
  }
}
