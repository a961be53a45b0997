package dev.tricover.internal.temporal;

import dev.tricover.internal.engine.visit.TriangleBatch;
import java.util.function.Consumer;

/** Takes the engine's triangles one at a time, as the label u and the ids of the edges. */
interface TriangleConsumer extends Consumer<TriangleBatch> {
  void take(int u, int uv, int uw, int vw);

  @Override
  default void accept(TriangleBatch batch) {
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      for (; t < batch.starts[fan + 1]; t++) {
        take(batch.u[fan], batch.uv[fan], batch.uw[t], batch.vw[t]);
      }
    }
  }
}
