package io.girank.socialrank;

import io.girank.engine.name.Kind;

/** The supersteps of SocialPageRank. In each, one kind of node adds up what another kind sent. */
enum Pass {
  /** Each resource sends 1. */
  START(Kind.RESOURCE, Kind.RESOURCE),
  /** Also closes the iteration before: its results are scaled to length 1 and compared. */
  TO_USERS(Kind.RESOURCE, Kind.USER),
  TO_TAGS(Kind.USER, Kind.TAG),
  TO_RESOURCES(Kind.TAG, Kind.RESOURCE),
  BACK_TO_TAGS(Kind.RESOURCE, Kind.TAG),
  BACK_TO_USERS(Kind.TAG, Kind.USER),
  BACK_TO_RESOURCES(Kind.USER, Kind.RESOURCE);

  final Kind from;
  final Kind to;

  Pass(Kind from, Kind to) {
    this.from = from;
    this.to = to;
  }

  Pass next() {
    return this == BACK_TO_RESOURCES ? TO_USERS : values()[ordinal() + 1];
  }

  /** Whether this pass's sums are results, rather than only passed on. */
  boolean keeps() {
    return this == START || compareTo(BACK_TO_TAGS) >= 0;
  }
}
