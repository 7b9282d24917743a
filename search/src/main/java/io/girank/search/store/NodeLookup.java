package io.girank.search.store;

import io.girank.engine.name.Kind;
import io.girank.engine.name.Names;
import io.girank.search.text.Schema;
import io.girank.search.text.WordAnalyzer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** Finds an index's nodes by name or number. */
public final class NodeLookup {
  private static final int MAX_NAMED = 3;

  private final LeafReader segment;
  private final WordAnalyzer analyzer;
  private final boolean folksonomy;
  private final @Nullable Graph graph;

  public NodeLookup(
      LeafReader segment, WordAnalyzer analyzer, boolean folksonomy, @Nullable Graph graph) {
    this.segment = segment;
    this.analyzer = analyzer;
    this.folksonomy = folksonomy;
    this.graph = graph;
  }

  /**
   * As {@link #document}, or the tag that {@code tag:NAME} means, which is also tried as cleaning
   * leaves it.
   */
  public Node named(String name) throws IOException, UnknownNodeException {
    if (graph != null && folksonomy && name.startsWith(NodeIds.TAG)) {
      String tag = name.substring(NodeIds.TAG.length());
      int number = graph.tag(tag) >= 0 ? graph.tag(tag) : graph.tag(Names.foldedTag(tag.strip()));
      if (number >= 0) {
        return at(number);
      }
    }
    return document(name);
  }

  /**
   * The page, resource or user with this id; else the only one with this local name; else with this
   * title.
   */
  public Node document(String name) throws IOException, UnknownNodeException {
    List<Term> spellings =
        List.of(
            Schema.key(Schema.ID, folksonomy ? NodeIds.shortest(name) : name),
            Schema.key(Schema.LOCAL, folksonomy ? NodeIds.name(NodeIds.shortest(name)) : name),
            Schema.key(Schema.WHOLE_TITLE, analyzer.whole(name)));
    for (Term spelling :
        folksonomy && name.startsWith(NodeIds.USER) ? spellings.subList(0, 1) : spellings) {
      List<Node> found = new ArrayList<>();
      PostingsEnum docs = segment.postings(spelling, PostingsEnum.NONE);
      while (docs != null
          && found.size() < MAX_NAMED
          && docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        found.add(at(docs.docID()));
      }
      if (found.size() == 1) {
        return found.get(0);
      } else if (!found.isEmpty()) {
        throw new UnknownNodeException(
            "'"
                + name
                + "' fits "
                + segment.docFreq(spelling)
                + " nodes, such as "
                + found.stream().map(Node::id).collect(Collectors.joining(" and "))
                + "; give the full name.");
      }
    }
    throw new UnknownNodeException(
        "The index has no node '"
            + name
            + "'; give a node's name or whole title"
            + (folksonomy ? ", or user:NAME." : "."));
  }

  /** The node with this {@link Node#number}. */
  public Node at(int number) throws IOException {
    if (graph != null && number >= segment.maxDoc()) {
      String tag = graph.tagName(number);
      return new Node(number, NodeIds.TAG + tag, tag, Kind.TAG, tag, "", List.of());
    }
    Document stored = segment.storedFields().document(number);
    String id = stored.get(Schema.ID);
    return new Node(
        number,
        graph != null && folksonomy && id.startsWith(NodeIds.TAG) ? NodeIds.RESOURCE + id : id,
        folksonomy ? NodeIds.name(id) : id,
        folksonomy && id.startsWith(NodeIds.USER) ? Kind.USER : Kind.RESOURCE,
        stored.get(Schema.LABEL),
        Objects.requireNonNullElse(stored.get(Schema.TEXT), ""),
        List.of(stored.getValues(Schema.TAGS)));
  }
}
