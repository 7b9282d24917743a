package io.girank.input;

import static io.girank.input.Reading.links;
import static io.girank.input.Reading.tags;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as other tools write them. In these rows / ends a line and ~ is a tab. */
class OtherToolsTest extends InFolder {
  private Path table(String lines) throws IOException {
    return file(lines.replace('/', '\n').replace('~', '\t').replace('÷', '/') + "\n");
  }

  private static String[] flags(String flags) {
    return flags == null ? new String[0] : flags.split(" ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      % sym unweighted/% 2 2 2/1 2/2 2 ¦ ¦ 1>2 2>1 2>2
      % sym unweighted/1 2 ¦ undirected ¦ 1>2 2>1
      % bip unweighted/1 1 ¦ ¦ L1>R1 R1>L1
      % asym posweighted/1 2 3 1200/2 1 4 1300 ¦ weighted ¦ 1>2:3.0 2>1:4.0
      `# Undirected graph: x.txt/# FromNodeId~ToNodeId/1~2` ¦ ¦ 1>2 2>1
      `# Directed graph (each unordered pair of nodes is saved once)/1~2` ¦ ¦ 1>2
      `# target, source/a,b` ¦ ¦ b>a
      Source,Target,Type/a,b,Directed/b,c,Undirected ¦ ¦ a>b b>c c>b
      Source,Target,Type/a,b,Directed/b,c,Undirected ¦ undirected ¦ a>b b>a b>c c>b
      from,to,directed/a,b,FALSE ¦ ¦ a>b b>a
      a -> b/b -> c ¦ ¦ a>b b>c
      a -- b ¦ ¦ a>b b>a
      a <- b ¦ ¦ b>a
      :START_ID(User),stars:int,:END_ID(Film)/1,4,1 ¦ weighted ¦ User:1>Film:1:4.0
      id,node1,label,node2/e1,a,knows,b/e2,b,likes,c ¦ ¦ a>b b>c
      head,relation,tail/a,p,b/b,q,c ¦ predicate=q ¦ b>c
      a~p~b/b~p~c/c~q~a/a~q~c ¦ exclude-predicate=p ¦ c>a a>c
      01~_hyp~02/03~_hyp~04/05~_hyp~06/07~_part~08 ¦ ¦ 01>02 03>04 05>06 07>08
      a 0.5 b/b 1.5 c ¦ weighted ¦ a>b:0.5 b>c:1.5
      a 5 b/b 6 c/c 7 a ¦ weighted ¦ a>b:5.0 b>c:6.0 c>a:7.0
      2020-01-01,a,b/2020-01-02,b,c ¦ ¦ a>b b>c
      1700000000 1 2/1700000020 2 3/1700000020 3 1/1700000040 1 3 ¦ ¦ 1>2 2>3 3>1 1>3
      0,a,b/1,b,c ¦ ¦ a>b b>c
      "from" "to"/"1" "a" "b"/"2" "b" "c" ¦ ¦ a>b b>c
      "","V1","V2"/"1","a","b"/"2","b","c" ¦ ¦ a>b b>c
      0,1,2/a,b,3 ¦ weighted ¦ a>b:3.0
      X1,X2/a,b/b,c/c,a ¦ ¦ a>b b>c c>a
      stadt,nachbar/Bern,Thun/Thun,Biel/Biel,Bern ¦ ¦ Bern>Thun Thun>Biel Biel>Bern
      cited,paper/a,b ¦ ¦ b>a
          cited_paper,citing_paper/a,b ¦ ¦ b>a
          Letter_from_Jail,To_Kill/a,b ¦ ¦ Letter_from_Jail>To_Kill a>b
          To Airport,From Airport/a,b/b,c ¦ ¦ b>a c>b
          paper,cited_by/a,b ¦ ¦ b>a
          Source,Target,Type/a,b,Ungerichtet/b,c,Gerichtet ¦ ¦ a>b b>a b>c
          Source,Target,Type,Id,Label/a,b,Irányítatlan,0, ¦ undirected ¦ a>b b>a
          source,target/3,12.0/12,/12,3.0 ¦ ¦ 3>12 12>3
          3,12.0,7/12,3.0,1/5,3.0,2 ¦ weighted ¦ 3>12:7.0 12>3 5>3:2.0
          1.000000e+00 1.200000e+01/1.200000e+01 1.000000e+00 ¦ ¦ 1>12 12>1
          1.0,2.0/2.0,1.0 ¦ format=edges ¦ 1.0>2.0 2.0>1.0
          source,target/1.0,1.1/1.1,2.0 ¦ ¦ 1.0>1.1 1.1>2.0
          a~b~2/b~c~3/c a 4/a~c~1/c~b~1/b~a~1/a~d~1/d~a~1/d~b~1/d~c~1/b~d~1 ¦ weighted ¦ a>b:2.0 b>c:3.0 c>a:4.0 a>c c>b b>a a>d d>a d>b d>c b>d
          SUID,interaction,name,weight/7,pp,a (x) b (pp) c,2/8,pd,c (pd) d,3 ¦ weighted predicate=pp ¦ a (x) b>c:2.0
      a,b,start,end/x,y,2020-01-01,2020-02-01/y,z,2020-01-02,2020-02-02/z,x,2020-01-03,2020-02-03 ¦ ¦ x>y y>z z>x
      from_id,from_name,to_id,to_name/1,a,2,b/2,b,1,a ¦ ¦ 1>2 2>1
      3 4/1 2/2 3/3 1/1 3 ¦ ¦ 1>2 2>3 3>1 1>3
      3 3 2/1 2/2 3 ¦ ¦ 1>2 2>3
      3/1 2/2 3 ¦ ¦ 1>2 2>3
      2/a b/b c ¦ ¦ a>b b>c
      a b c/b c/c a b d/d ¦ ¦ a>b a>c b>c c>a c>b c>d
      1: 2 3/2: 3/3: ¦ ¦ 1>2 1>3 2>3
      a~b,c/b~c/c~ ¦ ¦ a>b a>c b>c
      a,b|c/b,c/c,a ¦ ¦ a>b a>c b>c c>a
      node,neighbors/a,"['b', 'c']"/b,[] ¦ ¦ a>b a>c
      A~0.5~B,C/B~0.25~A/C~0.25~A ¦ ¦ A>B A>C B>A C>A
      a~x,y ¦ columns=source,targets ¦ a>x a>y
      user,movie/1,1 ¦ columns=left,right ¦ L1>R1 R1>L1
      (1,2)/(2,3) ¦ ¦ 1>2 2>3
      ('a', 'b')/('b', 'c') ¦ ¦ a>b b>c
      (0,0) (0,1) {}/(0,1) (1,1) {} ¦ ¦ (0,0)>(0,1) (0,1)>(1,1)
      a b {'kind': 'x', 'weight': 2}/b c {'weight': np.float64(0.5)} ¦ weighted ¦ a>b:2.0 b>c:0.5
      'a','b'/'b','c,d' ¦ ¦ a>b b>c,d
      s,t/a,b/"x\\"y",b/"p\\",q",b ¦ header=yes ¦ a>b x"y>b p",q>b
      "A"~A/"A"_(song)~A ¦ ¦ "A">A "A"_(song)>A
      "a"~"b"/"b"~"c" ¦ ¦ a>b b>c
      source,target,year,calls/a,b,2020,7 ¦ weighted ¦ a>b:7.0
      """)
  void linksAreReadAsTheirWriterMeantThem(String lines, String flags, String expected)
      throws IOException {
    for (String size : List.of("1m", "3")) {
      Reading reading = links(table(lines), ArrayUtils.add(flags(flags), "split-size=" + size));
      assertThat(String.join(" ", reading.records())).isEqualTo(expected);
      assertThat(reading.rejected()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      New York Los Angeles/Los Angeles Rome/Rome Oslo ¦ ¦ tabs between names that hold spaces
      This folder holds the data./See the paper for more/Cite us ¦ ¦ unequal length
      a b c/b c d/c d a/d a b ¦ ¦ --format adjacency
      1 2 2 3/2 1 3/3 3 1 2 4 ¦ ¦ counts
      Source,Target,Type,Id,Label/a,b,Irányítatlan,0, ¦ ¦ --undirected
          from,to,direction/a,b,both/b,c,inward ¦ ¦ 'inward'
      3 2/1 2/2 3 ¦ ¦ --header yes
      Stadt,Nachbar/Bern,Thun/Thun,Biel/Biel,Bern/Bern,Biel ¦ ¦ --header yes
      userId,movieId,rating/1,1,4.0/1,2,3.5 ¦ ¦ --columns left=1,right=2
      Id,Label/a,Ant/b,Bee ¦ ¦ --labels
      source,target,count,score/a,b,1,2 ¦ weighted ¦ weight=4 (score)
      a b 1 2/b c 3 4 ¦ weighted ¦ weight=3
      source,target,year/a,b,2020 ¦ weighted ¦ no column that looks like weights
      a~p,q/b~r,s/c~t/d~u,v ¦ ¦ targets=2
      1~2:0.5,3:0.5/2~1:1/3~1:0.2,2:0.8 ¦ ¦ mix names and numbers
      """)
  void whatIsAmbiguousIsRefusedWithTheWayOut(String lines, String flags, String wayOut) {
    assertRefused(() -> links(table(lines), flags(flags)), wayOut);
  }

  @Test
  void anExplicitFormatOrColumnsIsObeyed() throws IOException {
    assertThat(links(table("a b c/b c/c a b d"), "format=edges").records())
        .containsExactly("a>b", "b>c", "c>a");
    assertThat(links(table("a~p~b/b~p~c/c~q~a/a~q~c"), "columns=source,target").records())
        .startsWith("a>p");
    assertThat(links(table("a~b,c/b~c/c~a"), "columns=source,target").records())
        .startsWith("a>b,c");
  }

  @Test
  void aCountLineDeclaresNodesWithNoLink() throws IOException {
    assertThat(links(table("5 3/0 1/1 2/2 0")).nodes()).containsExactly("0", "1", "2", "3", "4");
  }

  @Test
  void whatFirstShowsDeepInAFileIsNotMisread() throws IOException {
    assertThat(links(table("a~b/".repeat(500) + "\"Pine\"~\"\"\"Elm\"\"\"")).records())
        .endsWith("\"Pine\">\"Elm\"");
    assertThat(links(table("a b/".repeat(500) + "New York Oslo")).positions())
        .containsExactly("line 501");
  }

  @Test
  void aFolderWithATableOfNodesIsRefusedWithItsLinkFile() throws IOException {
    file("edges.tsv", "0\t1\n1\t2\n2\t0\n");
    file("nodes.tsv", "0\tAnt\n1\tBee\n2\tCat\n");
    assertRefused(
        () -> links(folder),
        "nodes.tsv looks like a table of nodes",
        "as in " + folder.resolve("edges.tsv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      user,item,tags/u,r,"a b, c" ¦ ¦ u|a b|r+u|c|r
      user,item,tags/u,r,"['a', 'b,c']" ¦ ¦ u|a|r+u|b,c|r
      user,item,tags/u,r,"{a,b}" ¦ ¦ u|a|r+u|b|r
      user,post,Tags/u,r,<a><b> ¦ ¦ u|a|r+u|b|r
      user,item,tag/u,r,a|b/v,r,a ¦ ¦ u|a|r+u|b|r+v|a|r
      7|91a343c02e6c4e10b023216ecfcd69e7|2006-03-10 08:10:22+00|soil ¦ ¦ 91a343c02e6c4e10b023216ecfcd69e7|soil|7
          user,item,tags/u,r,a b ¦ tag-separator=none ¦ u|a b|r
      1,7,jazz/2,7,pop ¦ ¦ 1|jazz|7+2|pop|7
      u http:÷÷x a b/v http:÷÷y c/v http:÷÷x a ¦ ¦ u|a|http://x+u|b|http://x+v|c|http://y+v|a|http://x
      """)
  void tagsAreReadAsTheirWriterMeantThem(String lines, String flags, String expected)
      throws IOException {
    assertThat(String.join("+", tags(table(lines), flags(flags)).records())).isEqualTo(expected);
  }

  @Test
  void nodesAreLeftOutByGlobOrListAndTheirNeighboursStay() throws IOException {
    Path file =
        file("<http://x/a> <x:p> <http://x/Category:É> .\n<http://x/b> <x:p> <http://x/c> .\n");
    Reading globbed = links(file, "drop-nodes=Cat*:?,zz*");
    assertThat(globbed.nodes()).containsExactly("http://x/a", "http://x/b", "http://x/c");
    assertThat(globbed.notices()).singleElement().asString().contains("'zz*' matches no node");
    for (String kept :
        List.of(
            "b\nhttp://x/c\n",
            "name,label\nb,Bee\nc,Sea\n",
            "<http://x/b> <http://www.w3.org/2000/01/rdf-schema#label> \"B\" .\n<http://x/c> <http://www.w3.org/2000/01/rdf-schema#label> \"C\"@de .\n")) {
      assertThat(links(file, "keep-nodes=" + file(kept)).nodes())
          .containsExactly("http://x/b", "http://x/c");
    }
  }
}
