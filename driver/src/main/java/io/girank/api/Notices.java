package io.girank.api;

import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Passes on what a job tells, and keeps each notice once. */
final class Notices implements Listener {
  private final Listener listener;
  private final Set<String> sentences = new LinkedHashSet<>();

  Notices(Listener listener) {
    this.listener = listener;
  }

  synchronized List<String> all() {
    return List.copyOf(sentences);
  }

  @Override
  public synchronized void notice(String sentence) {
    if (sentences.add(sentence)) {
      listener.notice(sentence);
    }
  }

  @Override
  public void message(String sentence) {
    listener.message(sentence);
  }

  @Override
  public void progress(Progress progress) {
    listener.progress(progress);
  }

  @Override
  public void crawling(long done, long failed, long waiting) {
    listener.crawling(done, failed, waiting);
  }
}
