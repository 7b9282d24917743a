package io.girank.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.JobFailedException;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import org.junit.jupiter.api.Test;

class BatchesTest {
  @Test
  void aConnectionThatIsLostWithinABatchIsAnOutage() {
    SQLException lost = new SQLNonTransientConnectionException("(conn=7) Socket error", "08000");
    SQLException thrown =
        new BatchUpdateException(new int[0], new BatchUpdateException(new int[0], lost));
    Database database = new Database("jdbc:mariadb://localhost/site", null, name -> name);
    assertThat(database.failure("writing", Batches.unwrapped(thrown)))
        .isInstanceOf(JobFailedException.class)
        .hasMessage(
            "The connection to jdbc:mariadb://localhost/site was lost while writing: Socket error.");
  }
}
