package io.girank.input.unpack;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;

/** A zstd file of one or more frames. */
final class ZstdStream extends BlockStream {
  private final InputStream text;
  private final StoredFile file;

  ZstdStream(InputStream in, StoredFile file) throws IOException {
    this.text =
        new ZstdInputStreamNoFinalizer(in)
            .setLongMax(Integer.numberOfTrailingZeros(Unpacking.MEMORY_BYTES));
    this.file = file;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return text.read(into, offset, length);
    } catch (ZstdIOException e) {
      if (e.getErrorCode() == Zstd.errFrameParameterWindowTooLarge()) {
        throw Unpacking.needsMemory(file);
      }
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
