package io.girank.input.parse.wiki;

import com.google.common.base.Utf8;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.BiConsumer;

/**
 * A wiki's articles and redirects, by title, page id and link target id. A title's number stands
 * for it everywhere. Read-only once loaded.
 */
public final class WikiPages {
  /**
   * In place of a title's number: a page of the main namespace that does not exist, or leads out of
   * it.
   */
  static final int MISSING = -1;

  /** In place of a title's number: a page of another namespace. */
  static final int ELSEWHERE = -2;

  private static final int MAX_REDIRECTS = 20;

  private final NameTable titles = new NameTable();
  private final BitSet redirects = new BitSet();
  private final IntArrayList targets = new IntArrayList();
  private final Long2IntOpenHashMap byPageId = new Long2IntOpenHashMap();
  private final Long2IntOpenHashMap byTargetId = new Long2IntOpenHashMap();

  /**
   * A bit for each link target of the main namespace that has no page; there are more of those than
   * pages.
   */
  private final Long2LongOpenHashMap missingTargets = new Long2LongOpenHashMap();

  private boolean hasTargets;

  public WikiPages() {
    byPageId.defaultReturnValue(ELSEWHERE);
    byTargetId.defaultReturnValue(ELSEWHERE);
  }

  /** Takes the table {@code page}, which comes first. */
  public void readPages(SqlDump rows) throws IOException {
    int id = rows.require("page_id");
    int namespace = rows.require("page_namespace");
    int name = rows.require("page_title");
    int isRedirect = rows.require("page_is_redirect");
    Span title = new Span();
    while (rows.next()) {
      if (rows.number(namespace) == 0) {
        if (rows.text(name, title).length() == 0
            || !Utf8.isWellFormed(title.bytes(), title.start(), title.length())) {
          throw rows.fault("a title is empty or not valid UTF-8");
        }
        int number = titles.intern(title);
        byPageId.put(rows.number(id), number);
        redirects.set(number, rows.number(isRedirect) != 0);
        if (number == targets.size()) {
          targets.add(MISSING);
        }
      }
    }
  }

  public void readRedirects(SqlDump rows) throws IOException {
    int from = rows.require("rd_from");
    int namespace = rows.require("rd_namespace");
    int name = rows.require("rd_title");
    int interwiki = rows.find("rd_interwiki");
    Span text = new Span();
    while (rows.next()) {
      int page = byPageId.get(rows.number(from));
      if (page >= 0) {
        boolean local =
            rows.number(namespace) == 0
                && (interwiki < 0 || rows.text(interwiki, text).length() == 0);
        targets.set(page, local ? titles.find(rows.text(name, text)) : ELSEWHERE);
      }
    }
  }

  public void readLinkTargets(SqlDump rows) throws IOException {
    int id = rows.require("lt_id");
    int namespace = rows.require("lt_namespace");
    int name = rows.require("lt_title");
    Span title = new Span();
    hasTargets = true;
    while (rows.next()) {
      int page = rows.number(namespace) == 0 ? article(rows.text(name, title)) : ELSEWHERE;
      long target = rows.number(id);
      if (page >= 0) {
        byTargetId.put(target, page);
      } else if (page == MISSING) {
        missingTargets.put(target >> 6, missingTargets.get(target >> 6) | 1L << target);
      }
    }
  }

  /** The article that a title of the main namespace leads to. */
  int article(Span title) {
    int page = titles.find(title);
    for (int hops = 0; page >= 0 && redirects.get(page); hops++) {
      page = hops < MAX_REDIRECTS ? targets.getInt(page) : MISSING;
    }
    return page;
  }

  /** Hands over each redirect that leads to an article, with that article. */
  public void forEachRedirect(BiConsumer<Span, Span> action) {
    for (int page = redirects.nextSetBit(0); page >= 0; page = redirects.nextSetBit(page + 1)) {
      int article = article(title(page, new Span()));
      if (article >= 0) {
        action.accept(title(page, new Span()), title(article, new Span()));
      }
    }
  }

  int articleOfTarget(long id) {
    return (missingTargets.get(id >> 6) & 1L << id) != 0 ? MISSING : byTargetId.get(id);
  }

  /** The article with this page id; negative for a redirect or a page of another namespace. */
  int articleWithId(long id) {
    int page = byPageId.get(id);
    return page >= 0 && redirects.get(page) ? ELSEWHERE : page;
  }

  boolean hasTargets() {
    return hasTargets;
  }

  int size() {
    return titles.names().size();
  }

  boolean isRedirect(int page) {
    return redirects.get(page);
  }

  Span title(int page, Span into) {
    return titles.names().get(page, into);
  }
}
