package io.girank.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.input.read.SideFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The addresses that a crawl takes from a file. */
class AddressListsTest extends InFolder {
  private List<String> addresses(String text) throws IOException {
    List<String> addresses = new ArrayList<>();
    new SideFiles(Reading.conf(), warning -> {})
        .addresses(file(text).toString(), addresses::add, sitemap -> {});
    return addresses;
  }

  @Test
  void commasAndSemicolonsInAListArePartOfItsAddresses() throws IOException {
    assertThat(addresses("http://a.test/1,2\nhttp://b.test/;v=1,\nhttp://c.test/\n"))
        .containsExactly("http://a.test/1,2", "http://b.test/;v=1,", "http://c.test/");
    assertThat(addresses("url\nhttp://a.test/1,2\nhttp://b.test/3,4\n"))
        .containsExactly("http://a.test/1,2", "http://b.test/3,4");
  }

  @Test
  void aSeparatorAfterTheHeaderAndEachRowIsNot() throws IOException {
    assertThat(addresses("url,\nhttp://a.test/,\nhttp://b.test/,\n"))
        .containsExactly("http://a.test/", "http://b.test/");
  }

  @Test
  void ofTwoColumnsWithAddressesTheHeaderMustNameOne() throws IOException {
    String rows = "http://a.test/icon;http://a.test/\nhttp://b.test/icon;http://b.test/\n";
    assertThat(addresses("icon;URL\n" + rows)).containsExactly("http://a.test/", "http://b.test/");
    assertRefused(() -> addresses(rows), "several columns");
  }
}
