package io.girank.components;

/** What blocks write to each other about while they look for components. */
enum Topic {
  /** Ancestors, along links. */
  ANCESTORS,
  /** Descendants: against links while they spread, and along them to be compared. */
  DESCENDANTS,
  TO_ANCESTORS,
  TO_DESCENDANTS,
  FROM_ANCESTORS,
  FROM_DESCENDANTS,
  /** A label, how many nodes of the sender have it, and their least name. */
  MEMBERS,
  /** A label, and its component's name. */
  NAMES,
  /** Which nodes are in the largest component, along links. */
  KEPT
}
