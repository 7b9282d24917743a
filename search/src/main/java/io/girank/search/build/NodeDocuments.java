package io.girank.search.build;

import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import io.girank.engine.name.Names;
import io.girank.search.build.NodeTextFile.Part;
import io.girank.search.store.NodeIds;
import io.girank.search.text.Schema;
import io.girank.search.text.WordAnalyzer;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.FloatDocValuesField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.Term;

/** Makes a node's Lucene document, as {@link Schema} lays it out. */
record NodeDocuments(WordAnalyzer analyzer, boolean folksonomy) {

  private static final int STORED_TAGS = 8;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  Document of(String id, Map<Part, Deque<String>> notes, double rank, double shares, int row) {
    Document document = new Document();
    String name = folksonomy ? NodeIds.name(id) : id;
    addKey(document, Schema.key(Schema.ID, id));
    document.add(new StoredField(Schema.ID, id));
    if (folksonomy && id.startsWith(NodeIds.USER)) {
      addKey(document, Schema.USER);
      addTitles(document, Stream.of("user " + name));
    } else {
      if (!Names.localPart(name).equals(name)) {
        addKey(document, Schema.key(Schema.LOCAL, Names.localPart(name)));
      }
      Stream<String> labels =
          notes.containsKey(Part.LABEL) ? about(Part.LABEL, notes) : Stream.of(NodeIds.title(name));
      addTitles(document, Stream.concat(labels, about(Part.ALIAS, notes)));
    }
    String text = about(Part.TEXT, notes).collect(Collectors.joining(" "));
    text = SPACES.matcher(text).replaceAll(" ").strip();
    if (!text.isEmpty()) {
      document.add(new TextField(Schema.TEXT, text, Store.YES));
    }
    addTags(
        document,
        about(Part.TAG, notes).map(note -> note.substring(note.indexOf('\t') + 1)).toList());
    document.add(new FloatDocValuesField(Schema.RANK, (float) rank));
    document.add(new FloatDocValuesField(Schema.SHARES, (float) shares));
    document.add(new NumericDocValuesField(Schema.ROW, row));
    return document;
  }

  private static Stream<String> about(Part part, Map<Part, Deque<String>> notes) {
    return Stream.ofNullable(notes.get(part)).flatMap(Deque::stream).distinct();
  }

  /** The first title is the one shown. */
  private void addTitles(Document document, Stream<String> titles) {
    List<String> all = titles.distinct().toList();
    document.add(new StoredField(Schema.LABEL, all.get(0)));
    for (String title : all) {
      document.add(new TextField(Schema.TITLE, title, Store.NO));
      String whole = analyzer.whole(title);
      if (!whole.isEmpty()) {
        addKey(document, Schema.key(Schema.WHOLE_TITLE, whole));
      }
      String stems = analyzer.wholeStems(title);
      if (!stems.equals(whole)) {
        addKey(document, Schema.key(Schema.WHOLE_TITLE, Schema.STEM + stems));
      }
    }
  }

  /** A tag is in the list once for each person who gave it, which makes that its frequency. */
  private static void addTags(Document document, List<String> tags) {
    Multiset<String> counts = TreeMultiset.create(tags);
    tags.forEach(tag -> document.add(new TextField(Schema.TAGS, tag, Store.NO)));
    Multisets.copyHighestCountFirst(counts).elementSet().stream()
        .limit(STORED_TAGS)
        .forEach(tag -> document.add(new StoredField(Schema.TAGS, tag)));
  }

  private static void addKey(Document document, Term key) {
    document.add(new StringField(key.field(), key.bytes(), Store.NO));
  }
}
