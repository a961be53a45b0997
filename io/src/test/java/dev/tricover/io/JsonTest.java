package dev.tricover.io;

import static dev.tricover.io.Inputs.advice;
import static dev.tricover.io.Inputs.assertGraph;
import static dev.tricover.io.Inputs.describe;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.reader;
import static dev.tricover.io.Inputs.readerOf;
import static dev.tricover.io.Inputs.refusal;
import static dev.tricover.io.Inputs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shapes of JSON. A ' in a case stands for a double quote. */
class JsonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'links':[{'source':'b','target':'a'}],'nodes':[{'id':'a'},{'id':'b'},{'id':'c'}]} | | a,b,c; a~b
          {'nodes':[{'name':'x'},{'name':'y'},{'name':'z'}],'links':[{'source':0,'target':2}]} | | x,y,z; x~z
          {'nodes':[{'name':'x'},{'name':'y'},{'name':'z'}],'links':[{'source':'x','target':'y'}]} | | x,y,z; x~y
          {'nodes':[{'name':'x'},{'name':'x'},{'name':'z'}],'links':[{'source':0,'target':1}]} | | 0,1,2; 0~1
          {'nodes':[{'id':'x'},{'id':'y'}],'links':[{'source':1,'target':0,'value':3}]} | --directed --weight weight | x,y; y>x:3.0
          {'nodes':[{'id':1},{'id':2},{'id':3}],'links':[{'source':1,'target':2},{'source':2,'target':3}]} | | 1,2,3; 1~2 2~3
          {'nodes':[{'id':'1'},{'id':'0'},{'id':'2'}],'links':[{'source':'0','target':'2'}]} | | 0,1,2; 0~2
          {'multigraph':false,'nodes':[{'id':2},{'id':0},{'id':1}],'links':[{'source':2,'target':0},{'source':0,'target':1}]} | | 0,1,2; 0~1 0~2
          {'multigraph':false,'nodes':[{'id':1},{'id':0},{'id':2}],'links':[{'source':0,'target':1},{'source':1,'target':2}]} | --format json | 0,1,2; 0~1 0~2
          {'multigraph':false,'elements':{'nodes':[{'data':{'id':'1'}},{'data':{'id':'0'}},{'data':{'id':'2'}}],'edges':[{'data':{'source':0,'target':2}}]}} | | 0,1,2; 0~2
          {'nodes':[{'id':0.0},{'id':1.0},{'id':2.0}],'links':[{'source':0,'target':2.0}]} | | 0,1,2; 0~2
          {'nodes':[{'id':[0,0]},{'id':[0,1]}],'links':[{'source':[0,0],'target':[0,1]}]} | | [0, 0],[0, 1]; [0, 0]~[0, 1]
          {'nodes':[{'id':'a'},{'id':'b'}],'links':[{'source':{'id':'a','x':1},'target':{'id':'b','x':2}}]} | | a,b; a~b
          {'edges':[{'from':'a','to':'b'}],'nodes':['a','b'],'directed':false} | --directed | a,b; a>b b>a
          {'nodes':['a','b','c'],'edges':[['a','b',2],['b','c',0.5]]} | --where weight>1 | a,b,c; a~b
          {'options':{'type':'mixed'},'nodes':[{'key':'a'},{'key':'b'},{'key':'c'}],'edges':[{'key':'e','source':'a','target':'b','attributes':{'weight':2,'source':'web'}},{'source':'b','target':'c','undirected':true,'attributes':{'weight':3}}]} | --directed --weight weight | a,b,c; a>b:2.0 b>c:3.0 c>b:3.0
          {'elements':{'edges':[{'data':{'id':'e','source':'1','target':'2'}}],'nodes':[{'data':{'id':'1','name':'Ann'}},{'data':{'id':'2','name':'Bo'}}]}} | --labels | Ann,Bo; Ann~Bo
          [{'data':{'id':'a'}},{'data':{'id':'e','source':'a','target':'b'}},{'data':{'id':'b'}},{'data':{'id':'c'}}] | | a,b,c; a~b
          {'graphs':[{'nodes':{'a':{'label':'A'},'b':{'label':'B'}},'edges':[{'source':'a','target':'b'}]}]} | --labels | A,B; A~B
          {'nodes':[{'id':'a'}],'links':[]} | | a;
          {'count':1,'results':[{'src':'a','dst':'b'}]} | | a,b; a~b
          {'friends':[{'from':1,'to':2}],'foes':[{'from':1,'to':3}]} | --part foes | 1,3; 1~3
          [{'target':'b','source':'a'},{'source':'c','target':null}] | --directed | a,b,c; a>b
          [{'user':1,'film':1}] | --two-mode | left:1,right:1; left:1~right:1
          {'source':'a','target':'b','support':1} | | a,b; a~b
          {'source':'a','target':'b','n':1}¶¶{'source':'b','target':'a','n':2}¶ | --weight n --merge sum | a,b; a>b:3.0 b>a:3.0
          [['source','target'],['a,\\'1','b']] | | a,"1,b; a,"1~b
          {'a':['b','edges'],'b':[],'edges':['a'],'c':null} | | a,b,edges,c; a~b a~edges
          {'a':[['b',2]],'b':[['c',3]],'c':[]} | --format adjlist --directed --weight weight | a,b,c; a>b:2.0 b>c:3.0
          {'a':{'b':{'course':[[0,1],[2,3]]}},'b':{}} | | a,b; a~b
          {'nodes':[{'id':1},{'id':2},{'id':3}],'edges':[{'from':1,'to':2}]} | | 1,2,3; 1~2
          {'nodes':['a','b','c'],'matrix':[[0,1,1],[1,0,0],[1,0,0]]} | --part matrix | 0,1,2; 0~1 0~2
          {'graph':{'1':[2,3],'2':[3]}} | | 1,2,3; 1~2 1~3 2~3
          {'a':{'b':2,'c':0},'b':{'c':1.5}} | --directed --weight weight | a,b,c; a>b:2.0 b>c:1.5
          {'1':[1],'2':[1,2]} | --two-mode | left:1,right:1,left:2,right:2; left:1~right:1 right:1~left:2 left:2~right:2
          {'u':['a','b'],'v':['b','c']} | --source u --target v | a,b,c; a~b b~c
          [1, 2]¶[2, 3]¶ | | 1,2,3; 1~2 2~3
          [[1 2]¶ [2 3]]¶ | | 1,2,3; 1~2 2~3
          [(1, 2),¶ (2, 3)]¶ | | 1,2,3; 1~2 2~3
          [[1, 2],¶ [2, 3],¶]¶ | | 1,2,3; 1~2 2~3
          """)
  void eachShapeGivesItsGraphWithoutAWarning(String json, String options, String graph)
      throws IOException {
    NamedGraph named = read(readerOf(options), json.replace('\'', '"'));
    assertThat(describe(named)).isEqualTo(graph);
    assertThat(warnings(named)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'nodes':[{'id':1},{'id':0},{'id':2}],'links':[{'source':0,'target':2}]} | places in the list
          {'nodes':[{'id':1},{'id':2}],'links':[{'source':0,'target':1}]} | read as places
          {'multigraph':false,'nodes':[{'id':1},{'id':0},{'id':2}],'links':[{'source':0,'target':1},{'source':1,'target':2}]} | by their order
          {'nodes':[{'id':'a'}],'links':[{'source':'a','target':'b'}]} | no node has
          {'nodes':[{'id':'a'},{'id':'a'}],'links':[]} | the same id
          [{'from':1,'to':2,'weight':0},{'from':2,'to':3,'weight':1}] | weight 0
          [{'id':'a','knows':['b','c']},{'id':'b','knows':['c']},{'id':'c','knows':[]}] | hold lists
          """)
  void aDoubtIsAWarningThatItsAdviceSettles(String json, String cause) throws IOException {
    String text = json.replace('\'', '"');
    String warning = warnings(read(text)).get(0);
    assertThat(warning).contains(cause);
    assertThat(advice(warning)).isNotEmpty();
    for (List<String> words : advice(warning)) {
      assertThat(warnings(read(reader(words), text))).as("%s", words).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'nodes':[{'name':'x'},{'name':'y'}],¶'links':[{'source':1,'target':2}]} | line 2: a link ends at "2"
          {'nodes':[{'id':'a'}],'links':[{'source':'a','target':'a'},¶¶{'source':'a'}]} | line 3: this link has no "target"
          {'nodes':[{'id':'a'},{'id':'b'}]} | has nodes, but no
          {'links':[[1,2]],'links':[[2,3]]} | twice
          {'name':'tricover','version':'1'} | no list of neighbours
          {'user':['a','b'],'film':['x','y']} | --source user --target film
          {'a':[['b',2]],'b':[]} | --format adjlist
          {'nodes':['a','b'],'matrix':[[0,1],[1,0]]} | --part matrix
          {'source':[1,2],'target':[2]} | differ in length
          {'friends':[{'from':1,'to':2}],'foes':[{'from':1,'to':3}]} | --part friends
          {'nodes':[1],'links':[]}¶{'nodes':[2],'links':[]} | a whole graph
          {'a':['b']}¶{'b':['c']} | no record holds both ends
          {'from':1,'to':2}¶{'from':2,'to': | cut short
          [{'from':1,'to':2},{'from':2,'to':3} | cut short
          [{'from':1,'to':2},¶{'from' 2}] | line 2: the JSON is damaged
          [[1,2],¶[2,3],¶[3, | cut short
          [[1,2],[2,3],[3 4]] | the JSON is damaged
          [['a','b'],['c']] | in row 2, the row has one field
          [{'from':1.0,'to':1.2345678e+17}] | lost digits
          """)
  void whatIsDamagedOrAmbiguousIsRefused(String json, String cause) {
    assertThat(refusal(json.replace('\'', '"'))).contains(cause);
  }

  @Test
  void limitsHold() {
    assertThat(refusal("{\"a\":" + "[".repeat(100_000))).contains("limit of 1000");
    assertThat(refusal("[".repeat(100_000))).contains("limit of 1000");
    assertThat(refusal("[{\"from\":\"" + "x".repeat(9 << 20) + "\"}]")).contains("limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | {'from':%d,'to':%d} | ¶ | ``
          [ | {'from':%d,'to':%d} | , | ]
          [ | [%d,%d] | , | ]
          [ | [%d,%d] | ,¶ | ]
          {'edges':[ | {'from':%d,'to':%d} | ,¶ | ],'nodes':[]}
          """)
  void aLongFileIsReadToItsEnd(String top, String edge, String comma, String end)
      throws IOException {
    int ring = 60_000;
    StringJoiner json = new StringJoiner(comma, top, end);
    for (int u = 0; u < ring; u++) {
      json.add(edge.formatted(u, (u + 1) % ring)).add(edge.formatted(u, (u + 2) % ring));
    }
    assertGraph(read(json.toString().replace('\'', '"')), ring, 2L * ring, ring);
  }

  @Test
  void aByteOrderMarkMovesNoValue(@TempDir Path folder) throws IOException {
    String json = "\uFEFF{\"links\": [[\"é\", \"b\"]], \"nodes\": [\"é\", \"b\"]}";
    for (String charset : List.of("UTF-8", "UTF-16LE")) {
      Path file = Files.write(folder.resolve("graph.json"), json.getBytes(charset));
      assertThat(describe(reader().read(file))).isEqualTo("é,b; é~b");
    }
  }
}
