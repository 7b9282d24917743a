import io.girank.program.Node;
import io.girank.program.Real;
import io.girank.program.Sum;
import io.girank.program.VertexProgram;

/** Katz centrality: x = 1 + alpha * (the sum of x over the in-links). */
public final class Katz extends VertexProgram {
  private final double alpha = setting("alpha", 0.005);
  private final Real score = column("score");
  private final Sum change = sum();

  @Override
  public void start(Node node) {
    node.set(score, 1);
  }

  @Override
  public void update(Node node) {
    double next = 1 + alpha * node.in().sum(score);
    change.add(Math.abs(next - node.get(score)));
    node.set(score, next);
  }

  @Override
  public boolean done() {
    return change.value() < 1e-9;
  }
}
