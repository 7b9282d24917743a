package io.girank.input;

import static io.girank.input.Reading.links;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DOT, JSON, METIS, LGL and matrices. In these rows ~ ends a line, and ' is a double quote. */
class GraphSyntaxesTest extends InFolder {
  private Reading read(String text, String flags, String size) throws IOException {
    return links(
        file(text.replace('~', '\n').replace('\'', '"') + "\n"),
        ((flags == null ? "" : flags + " ") + "split-size=" + size).split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          digraph { a -> b -> c; d } ¦ ¦ a>b b>c ¦ d
          /* x */ strict GRAPH 'g' { a -- b [weight=2]; b -- a [weight='3'] } ¦ weighted ¦ a>b:3.0 b>a:3.0 ¦
          digraph { a -> b; a -> b } ¦ ¦ a>b a>b ¦
          digraph { {a b} -> subgraph s {c -> d} } ¦ ¦ c>d a>c a>d b>c b>d ¦
          digraph { subgraph s {a} subgraph s {b} c -> subgraph s {} } ¦ ¦ c>a c>b ¦
          digraph { a:p:n -> b:s, c // x~# 3~-1.5->é } ¦ ¦ a>b a>c -1.5>é ¦
          digraph { 'a' + 'b' -> 'c\\'d' -> 'e\\~f' -> <<i>g</i>> } ¦ ¦ ab>c"d c"d>ef ef><i>g</i> ¦
          digraph { { edge [weight=2] a -> b } b -> 'node' } ¦ weighted ¦ a>b:2.0 b>node ¦
          digraph { node [label='\\N'] 0 [label=a] 1 [label=b] 0 -> 1 } ¦ ¦ a>b ¦
          {'edges':[{'source':1,'target':2,'weight':2}],'nodes':[{'id':1},{'id':2},{'id':3}],'directed':false} ¦ weighted ¦ 1>2:2.0 2>1:2.0 ¦ 3
          {'directed':true,'graph':{'directed':false},'nodes':[{'id':[0,1]}],'links':[{'source':[0,1],'target':[0,1]}]} ¦ ¦ [0,1]>[0,1] ¦
          {'nodes':[{'name':'a'},{'name':'b'}],'links':[{'source':1,'target':0,'value':4}]} ¦ weighted ¦ b>a:4.0 ¦
          {'nodes':[{'id':'a'},{'id':'b'}],'links':[{'source':1,'target':0}]} ¦ ¦ b>a ¦
          {'nodes':[{'name':'a'},{'name':'b'}],'links':[{'source':'b','target':'a'}]} ¦ ¦ b>a ¦
          {'nodes':[{'id':'a'},{'id':'b'}],'links':[{'source':{'id':'b','x':NaN},'target':{'id':'a'}}]} ¦ ¦ b>a ¦
          {'elements':{'nodes':[{'data':{'id':'7','name':'a'}},{'data':{'id':'8','name':'b'}}],'edges':[{'data':{'source':'7','target':'8'}}]}} ¦ ¦ a>b ¦
          [{'data':{'id':'c'}},{'data':{'id':'a'}},{'data':{'id':'e','source':'a','target':'b'}}] ¦ ¦ a>b ¦ c
          {'graph':{'directed':false,'nodes':{'a':{},'b':{},'c':{}},'edges':[{'source':'a','target':'b'}]}} ¦ ¦ a>b b>a ¦ c
          {'options':{'type':'mixed'},'nodes':[{'key':'a'}],'edges':[{'source':'a','target':'b','undirected':true,'attributes':{'weight':2}}]} ¦ weighted ¦ a>b:2.0 b>a:2.0 ¦
          {'directed':false,'nodes':[{'id':'a'},{'id':'b'}],'adjacency':[[{'id':'b'}],[{'id':'a'}]]} ¦ ¦ a>b b>a ¦
          {'from':'a','to':'b'}~{'from':'b','to':'c'} ¦ ¦ a>b b>c ¦
          {'@context':{'p':{'@id':'x:p','@type':'@id'},'t':'x:t'},'@id':'x:a','p':['x:b','c'],'t':'x:d'} ¦ ¦ x:a>x:b x:a>c ¦
          {'@id':'x:a','x:p':{'x:q':{'@id':'x:b c'}}}~{'@id':'x:c','@reverse':{'x:p':{'@id':'x:d'}}} ¦ ¦ _:b0>x:b c x:a>_:b0 x:d>x:c ¦
          {'@id':'a b','x:p':{'@id':'#c'}} ¦ ¦ a b>#c ¦
          % a path~4 2~3~~1 4~% x~3 ¦ ¦ 1>3 3>1 3>4 4>3 ¦ 2
          3 2 011 2~9 9 2 5~9 9 1 5 3 7~9 9 2 7 ¦ weighted ¦ 1>2:5.0 2>1:5.0 2>3:7.0 3>2:7.0 ¦
          3 1~2~1 ¦ undirected ¦ 1>2 2>1 ¦ 3
          `# a~b 2~c~# b~c 0.5~# d` ¦ weighted ¦ a>b:2.0 a>c b>c:0.5 ¦ d
          ,a,b,c~b,0,0,2~a,,1,NA~c,0,0,0 ¦ weighted ¦ b>c:2.0 a>b ¦
          Trade;;;~;a;b;c~a;0;0,5;0~b;0;0;0~c;0;0;0 ¦ weighted ¦ a>b:0.5 ¦ c
          cols regulators/rows targets,a,b~a,0,1~b,0,0 ¦ ¦ b>a ¦
          to\\from,a,b~a,0,1~b,0,0 ¦ ¦ b>a ¦
          ,a,b~a,0,1~b,0,0 ¦ format=matrix columns=target,source ¦ b>a ¦
          'a' 'b'~'a' 0 1~'b' 0 0 ¦ ¦ a>b ¦
          '','New.York','X2nd'~'New York',0,1~'2nd',0,0 ¦ ¦ New York>2nd ¦
          '','V1','V2','V3'~'1',0,1,0~'2',0,0,0~'3',0,0,0 ¦ ¦ 1>2 ¦ 3
          ,start,mid,end~start,0,1,0~mid,0,0,1~end,0,0,0 ¦ ¦ start>mid mid>end ¦
          a,b,c~0,1,0~0,0,0~0,0,0 ¦ ¦ a>b ¦ c
          a 0 0 1~b 0 0 0~c 0 0 0 ¦ ¦ a>c ¦ b
          4~0 1 0 0~0 0 0 0~0 0 0 0~1 0 0 0 ¦ ¦ 0>1 3>0 ¦ 2
          source,b,c,d~a,1,0,0~b,0,1,0~c,0,0,1 ¦ ¦ a>b b>c c>d ¦
          0 0 1 2 2~1 2 2 0 1 ¦ ¦ 0>1 0>2 1>2 2>0 2>1 ¦
          a b~b c~2 3 ¦ format=edge-index weighted ¦ a>b:2.0 b>c:3.0 ¦
          graph [ directed 1~node [~id Red Maple~label 'm'~]~node [ id b label 'b' ] edge [~source Red Maple~target b ] ] ¦ ¦ m>b ¦
          """)
  void isReadByItsSpecification(String text, String flags, String links, String loneNode)
      throws IOException {
    for (String size : List.of("1m", "3")) {
      Reading reading = read(text, flags, size);
      assertThat(String.join(" ", reading.records())).isEqualTo(links);
      assertThat(reading.rejected()).isEmpty();
      if (loneNode != null) {
        assertThat(reading.nodes()).contains(loneNode);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          digraph { a -> b ¦ whole
          digraph { a -- b } ¦ -> in a digraph
          digraph { a -> 2nd } ¦ needs double quotes
          digraph { a -> b } digraph { c -> d } ¦ a file of its own
          {'nodes':[{'id':'a'}],'links':[{'source':'a','target':'a'} ¦ whole
          {'nodes':[{'name':'a'},{'name':'b'}],'links':[{'source':1,'target':2}]} ¦ places from 0
          {'links':[],'edges':[]} ¦ a second list
          {'directed':'both','links':[]} ¦ no direction
          {'@context':{'@import':'https://example.org/c'},'@id':'x:a'} ¦ https://example.org/c, and girank fetches no
          {'@context':{'@base':'http://x/'},'@id':'a b','x:p':{'@id':'c'}} ¦ no valid IRI
          {'@id':7} ¦ not valid JSON-LD
          4 5~2 3~1 3~1 2 4~3 ¦ METIS has each edge twice
          4 4~2 4~1 3~1 2 4~3 ¦ both of its ends
          ,a,b~a,0,-1~b,1,0 ¦ '-1' is not
          ,a,b,c~a,0,1,0~b,1,0,0~c,1 ¦ fewer than
          ,a,b,All~a,0,1,1~b,1,0,1~All,1,1,2 ¦ totals
          rows eat cols,a,b~a,0,1~b,0,0 ¦ --columns target,source
          ,x,y,z~a,0,1,0~b,1,0,0 ¦ --format matrix
          0 1 5~1 0 3~2 1 0 ¦ --format matrix
          `# 1~2 5~# 2~3 1` ¦ --format lgl
          """)
  void whatIsDamagedOrAmbiguousIsRefused(String text, String words) {
    assertRefused(() -> read(text, null, "1m"), words);
  }

  @Test
  void aKeyThatJsonLdLeavesOutIsNamed() throws IOException {
    assertThat(
            read("{'@id':'x:a','x:p':{'@id':'x:b'},'knows':{'@id':'x:c'}}", null, "1m").notices())
        .singleElement()
        .asString()
        .contains("(knows is one)");
  }

  @Test
  void jsonMayBeOneLineOfAnyLength() throws IOException {
    String edge = "{'source':'a','target':'é','note':'" + "é".repeat(500_000) + "'},";
    assertThat(read("{'links':[" + edge.repeat(17) + "]}", null, "1g").records())
        .hasSize(17)
        .containsOnly("a>é");
  }
}
