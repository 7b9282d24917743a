package io.girank.engine.giraph;

import java.lang.reflect.Field;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.net.DNS;

/**
 * Keeps an embedded job off the network. Giraph's servers have no authentication and bind to the
 * address of Hadoop's name for this host, and {@code giraph.dns.interface=lo} crashes on an IPv6
 * address. So that name itself is replaced.
 */
public final class Loopback {
  public static final String ADDRESS = "127.0.0.1";

  private Loopback() {}

  /** Confines the job. Closing the result gives Hadoop its name for this host back. */
  public static AutoCloseable confine(Configuration conf) {
    GiraphConstants.PREFER_IP_ADDRESSES.set(conf, false);
    GiraphConstants.DNS_INTERFACE.set(conf, "default");
    try {
      Field name = FieldUtils.getDeclaredField(DNS.class, "cachedHostname", true);
      Object before = FieldUtils.readStaticField(name);
      name.set(null, ADDRESS);
      return () -> name.set(null, before);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("This Hadoop version cannot be confined to loopback.", e);
    }
  }
}
