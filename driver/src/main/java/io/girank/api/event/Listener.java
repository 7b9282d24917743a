package io.girank.api.event;

/** Hears from a job while it runs, on the thread that runs it. Every method may be left out. */
public interface Listener {
  /** Ignores everything. */
  Listener NONE = new Listener() {};

  /** Something was assumed, skipped or left unused. */
  default void notice(String sentence) {}

  /** What is being done or was done, for a log. */
  default void message(String sentence) {}

  /** How far the job is; up to ten times a second. */
  default void progress(Progress progress) {}

  /** How many pages of a crawl are done, have failed and still wait; up to ten times a second. */
  default void crawling(long done, long failed, long waiting) {}
}
