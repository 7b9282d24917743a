package io.girank.input.unpack;

/**
 * A file in an archive.
 *
 * @param place in a zip its number, in a tar the offset of its bytes
 * @param size its bytes, once out of the archive
 * @param compression its own, as of {@code x.csv.gz} in a tar
 */
public record Member(Content archive, String name, long place, long size, Compression compression) {
  Member compressed(Compression own) {
    return new Member(archive, name, place, size, own);
  }
}
