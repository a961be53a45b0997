package dev.tricover.io;

import static dev.tricover.io.Inputs.describe;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.readerOf;
import static dev.tricover.io.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphviz's language. A ' in a case stands for a double quote. */
class DotTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          graph{a--b--c;d} | | a,b,c,d; a~b b~c
          /* 1 2¶ */ // x¶strict DiGraph 'a b'¶{ a:p:ne -> b:s [label='x -> y'] # c -> d¶} | | a,b; a~b
          digraph { a -> {b c} -> subgraph s { d } } | --directed | a,b,c,d; a>b a>c b>d c>d
          graph { subgraph s {a} subgraph s {{b}} c -- subgraph s {} } | | a,b,c; a~c b~c
          graph { a, b -- c; {d -- e} -- {} } | | a,b,c,d,e; a~c b~c d~e
          graph { rankdir=LR; node [shape=box]; graph [x=1] 'no' + 'de' -- <<b>x</b>> } | | node,<b>x</b>; node~<b>x</b>
          graph { 'a\\'b' -- 'c\\¶d' -- '' } | | a"b,cd,""; a"b~cd cd~""
          graph { 1 -- 1.0 -- -.5 -- '1' } | | 1,1.0,-.5; 1~1.0 1~-.5 1.0~-.5
          digraph { a -> b; edge [weight=2] {edge [weight=3] b -> c} c -> d; d -> e [weight=4][x=y] } | --directed --weight weight | a,b,c,d,e; a>b:1.0 b>c:3.0 c>d:2.0 d>e:4.0
          digraph { a -> b [dir=none]; b -> c [dir=back] } | --directed | a,b,c; a>b b>a c>b
          graph { a -- b [color=red]; b -- c } | --where color=red --directed | a,b,c; a>b b>a
          a -> b¶b -> c¶ | | a,b,c; a~b b~c
          graph theory {}¶graph paper {}¶ | | graph,theory,paper; graph~theory graph~paper
          """)
  void theGrammarGivesItsGraph(String dot, String options, String graph) throws IOException {
    assertThat(describe(read(readerOf(options), dot.replace('\'', '"')))).isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          graph {¶a -- b¶ | cut short
          graph {¶a -- 'b¶} | line 2: a string
          graph {¶a -> b } | line 2: the edges of a digraph
          graph { a -- 2b } | "2b" needs double quotes
          graph { a -- } | needs a name
          graph { a }¶graph { b } | line 2: a second graph
          """)
  void whatBreaksTheGrammarIsRefused(String dot, String cause) {
    assertThat(refusal(dot.replace('\'', '"'))).contains(cause);
  }

  @Test
  void limitsHold() {
    assertThat(refusal("graph " + "{".repeat(100_000))).contains("limit of 1000");
    String nodes =
        IntStream.range(0, 5000).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    assertThat(refusal("graph " + "{".repeat(900) + nodes + "}".repeat(900)))
        .contains("nodes in all");
    String list = "a,".repeat(20_000) + "a";
    assertThat(refusal("graph {" + list + " -- " + list + "}")).contains("over the limit");
  }
}
