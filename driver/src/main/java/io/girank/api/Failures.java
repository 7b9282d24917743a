package io.girank.api;

import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.job.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.fs.FSError;

/** Turns whatever goes wrong below the API into one of its exceptions. */
final class Failures {
  interface Call<T> {
    T run() throws IOException, InterruptedException;
  }

  private Failures() {}

  static <T> T typed(Call<T> call) {
    try {
      return call.run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new JobFailedException("The job was interrupted.", e);
    } catch (IOException | UncheckedIOException | FSError e) {
      Failure failure = Failure.of(e);
      throw failure.cause() == Failure.Cause.BAD_INPUT
          ? new BadInputException(failure.message(), e)
          : new JobFailedException(failure.firstLine(), e);
    }
  }
}
