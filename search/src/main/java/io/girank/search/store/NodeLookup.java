package io.girank.search.store;

import io.girank.engine.name.Kind;
import io.girank.engine.name.Names;
import io.girank.search.text.Schema;
import io.girank.search.text.WordAnalyzer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.jspecify.annotations.Nullable;

/** Finds an index's nodes by name or number. */
public record NodeLookup(
    LeafReader segment, WordAnalyzer analyzer, boolean folksonomy, @Nullable Graph graph) {
  private static final int MAX_NAMED = 3;

  /** A user or tag, whose name may come without its {@code user:} or {@code tag:}. */
  public Node named(Kind kind, String name) {
    String prefix = kind == Kind.USER ? NodeIds.USER : NodeIds.TAG;
    return named(name.startsWith(prefix) ? name : prefix + name);
  }

  /**
   * As {@link #document}, or the tag that {@code tag:NAME} means, which is also tried as cleaning
   * leaves it.
   */
  public Node named(String name) {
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
  public Node document(String name) {
    String id = folksonomy ? NodeIds.shortest(name) : name;
    List<Term> spellings = new ArrayList<>();
    spellings.add(Schema.key(Schema.ID, id));
    if (!folksonomy || !name.startsWith(NodeIds.USER)) {
      spellings.add(Schema.key(Schema.LOCAL, folksonomy ? NodeIds.name(id) : name));
      spellings.add(Schema.key(Schema.WHOLE_TITLE, analyzer.whole(name)));
    }
    try {
      for (Term spelling : spellings) {
        PostingsEnum docs = segment.postings(spelling, PostingsEnum.NONE);
        if (docs != null) {
          return only(name, docs, segment.docFreq(spelling));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new UnknownNodeException(
        "The index has no node '%s'; give a node's name or whole title%s."
            .formatted(name, folksonomy ? ", or user:NAME" : ""));
  }

  private Node only(String name, PostingsEnum docs, int count) throws IOException {
    if (count == 1) {
      return at(docs.nextDoc());
    }
    StringJoiner some = new StringJoiner(" and ");
    for (int i = 0; i < Math.min(count, MAX_NAMED); i++) {
      some.add(at(docs.nextDoc()).id());
    }
    throw new UnknownNodeException(
        "'%s' fits %s nodes, such as %s; give the full name.".formatted(name, count, some));
  }

  /** The node with this {@link Node#number}. */
  public Node at(int number) {
    if (graph != null && number >= segment.maxDoc()) {
      String tag = graph.tagName(number);
      return new Node(number, NodeIds.TAG + tag, tag, Kind.TAG, tag, "", List.of());
    }
    Document stored;
    try {
      stored = segment.storedFields().document(number);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
