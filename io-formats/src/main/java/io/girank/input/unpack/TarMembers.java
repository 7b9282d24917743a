package io.girank.input.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.input.find.MemberPattern;
import java.io.IOException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/** The members of a tar. It has no directory, so listing it reads and checks all of it. */
final class TarMembers {
  private static final int RECORD_BYTES = 512;

  private TarMembers() {}

  static void forEach(Unpacking unpacking, Archives.Visitor visitor) throws IOException {
    StoredFile file = unpacking.file();
    BoundedInputStream counted =
        BoundedInputStream.builder().setInputStream(unpacking.bytes()).get();
    TarArchiveInputStream tar = new TarArchiveInputStream(counted, RECORD_BYTES, UTF_8.name());
    long end = 0;
    for (int count = 1; ; count++) {
      TarArchiveEntry entry = unpacking.attempt(Content.TAR, file, tar::getNextEntry);
      if (entry == null) {
        break;
      }
      if (!entry.isCheckSumOK()) {
        throw damaged(file);
      }
      Archives.checkCount(count, file);
      end = counted.getCount() + (entry.isSparse() ? 0 : entry.getSize());
      if (file.compression() != Compression.NONE) {
        unpacking.checkDeclared((double) end);
      }
      if (!entry.isDirectory()) {
        String name = MemberPattern.plain(entry.getName());
        Member member =
            new Member(Content.TAR, name, counted.getCount(), entry.getSize(), Compression.NONE);
        long share = Math.min(file.length(), entry.getSize() / file.compression().expansion());
        Archives.Packed packed =
            named -> {
              if (entry.isSparse() || entry.isLink() || entry.isSymbolicLink()) {
                throw Archives.noPlainFile(named);
              }
              return unpacking.guarded(Content.TAR, file, () -> CloseShieldInputStream.wrap(tar));
            };
        Archives.offer(unpacking, member, share, packed, visitor);
      }
    }
    // The library takes a cut between members for the end, which is in truth a record of zeros.
    long padded = (end + RECORD_BYTES - 1) / RECORD_BYTES * RECORD_BYTES;
    if (counted.getCount() < padded + RECORD_BYTES || !Unpacking.onlyPadding(counted)) {
      throw damaged(file);
    }
  }

  private static UnpackingException damaged(StoredFile file) {
    return UnpackingException.damaged(file.name(), Content.TAR.toString(), null);
  }
}
