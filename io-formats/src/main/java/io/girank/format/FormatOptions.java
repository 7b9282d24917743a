package io.girank.format;

import io.girank.option.Option;
import io.girank.option.OptionGroup;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** The options of the input formats themselves, beside those of the parsers. */
public final class FormatOptions implements OptionGroup {
  public static final Option<Long> BLOCKS =
      Option.whole(
          "blocks",
          1,
          1 << 14,
          "Blocks in the block layout. By default a multiple of workers times threads, with up to 24 million links or assignments each.");

  private static final long RECORDS_PER_BLOCK = 24_000_000;

  @Override
  public List<Option<?>> options() {
    return List.of(BLOCKS);
  }

  /** Fewer blocks mean less traffic; smaller ones, less memory while their links are sorted. */
  static int blocks(Configuration conf, long records, int threads) {
    long rounds = 1 + records / (RECORDS_PER_BLOCK * threads);
    return BLOCKS.find(conf).orElse(Math.min(rounds * threads, 1 << 14)).intValue();
  }
}
