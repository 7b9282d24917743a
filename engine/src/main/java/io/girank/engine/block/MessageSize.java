package io.girank.engine.block;

import io.girank.engine.option.Option;

/**
 * How much of a parcel or a batch travels at once. Giraph puts a message whole into one request,
 * and its Netty server takes none above 1 GiB.
 */
public final class MessageSize {
  /** Only tests set it. */
  public static final Option<Integer> BYTES =
      Option.count("internal.message-bytes", 128, 1 << 24, "").byDefault(String.valueOf(8 << 20));

  private MessageSize() {}
}
