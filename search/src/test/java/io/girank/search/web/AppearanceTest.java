package io.girank.search.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.BadInputException;
import io.girank.engine.name.Kind;
import io.girank.search.store.Node;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AppearanceTest {
  private static final Appearance SITE =
      new Appearance("Site", "https://example.org/{name}?t={label}");

  private static Node node(String name, Kind kind) {
    return new Node(0, name, name, kind, "A & B", "", List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "Caf%C3%A9, https://example.org/Caf%C3%A9?t=A%20%26%20B",
    "Café 100%?#, https://example.org/Caf%C3%A9%20100%25%3F%23?t=A%20%26%20B",
    "{label}, https://example.org/%7Blabel%7D?t=A%20%26%20B",
    "javascript:x(), https://example.org/javascript:x()?t=A%20%26%20B",
    "http://example.com/a, http://example.com/a"
  })
  void aNameLeadsToItselfOrIntoTheTemplate(String name, String link) {
    assertThat(SITE.link(node(name, Kind.RESOURCE))).isEqualTo(link);
  }

  @Test
  void otherNodesLeadNowhere() {
    assertThat(SITE.link(node("ann", Kind.USER))).isNull();
    assertThat(Appearance.PLAIN.link(node("javascript:x()", Kind.RESOURCE))).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name}",
        "javascript:{name}",
        "https://example.org{name}",
        "https://example.org/",
        "https://example.org/{id}"
      })
  void aWrongTemplateIsRefused(String template) {
    assertThatThrownBy(() -> new Appearance("Site", template))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--link-template");
  }
}
