import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.girank.program.InMemory;
import org.junit.jupiter.api.Test;

class KatzTest {
  @Test
  void eachWalkToANodeAddsAPowerOfAlpha() {
    InMemory.Values katz =
        InMemory.of(Katz.class).link("a", "b").link("b", "c").set("alpha", 0.5).run();
    assertTrue(katz.converged());
    assertEquals(1, katz.number("score", "a"));
    assertEquals(1 + 0.5, katz.number("score", "b"));
    assertEquals(1 + 0.5 + 0.25, katz.number("score", "c"));
  }
}
