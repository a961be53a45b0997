package dev.tricover.io;

import static dev.tricover.io.Inputs.assertGraph;
import static dev.tricover.io.Inputs.bytes;
import static dev.tricover.io.Inputs.edges;
import static dev.tricover.io.Inputs.names;
import static dev.tricover.io.Inputs.notes;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.refusal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them, and files that only look like tables of edges. */
class TablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          source,target¶a,b¶b,c => a~b b~c => nothing
          source,target¶a,source¶source,target2 => a~source source~target2 => nothing
          Type,TARGET,w,Source¶x,b,1,a¶x,c,1,b => a~b b~c => "w" holds weights
          source_name,target_name,source_id,target_id¶x,y,1,2 => 1~2 => nothing
          start,end,from,to¶1,2,a,b => a~b => nothing
          user,friend,score1,score2¶a,b,1,2¶b,c,3,4 => a~b b~c => "user" and "friend"
          id,node1,node2¶1,a,b¶2,b,c => a~b b~c => nothing
          subject,predicate,object¶a,x,b¶b,y,c => a~b b~c => nothing
          person,company¶a,b¶c,d => a~b c~d => nothing
          foo,bar,baz¶a,b,1¶b,c,2 => a~b b~c => "foo" and "bar"
          foo bar¶1 2¶2 3 => 1~2 2~3 => nothing
          0,1¶a,b¶b,c => a~b b~c => header
          ,0,1¶0,5,6¶1,6,7¶2,7,8 => 5~6 6~7 7~8 => header
          "V1" "V2"¶"1" "a" "b"¶"2" "b" "c" => a~b b~c => nothing
          My network¶¶Exported,today¶source,target,weight¶a,b,1 => a~b => Skipped 2 lines
          EdgeArray¶0 1¶1 2 => 0~1 1~2 => Skipped 1 line
          foo,bar¶a,b¶b,c => foo~bar a~b b~c => warning: --header skips it
          BRCA1,BRCA2¶TP53,MDM2 => BRCA1~BRCA2 TP53~MDM2 => warning: --header skips it
          node1 node2¶node3 node4 => node1~node2 node3~node4 => warning: --header skips it
          u v¶w x => u~v w~x => warning: --header skips it
          source,target¶a,b¶source,target¶b,c => a~b b~c => header or a total in mid-file
          source,target¶#a,b¶b,c => #a~b b~c => not as a comment
          `#a #b¶#b #c¶# the end` => #a~#b #b~#c => not as a comment
          `#a b¶b #c¶` => #a~b b~#c => not as a comment
          a b¶#c d¶b a => a~b => warning: --comments none
          a,b¶#DIV/0!,2¶3,4 => 3~4 => warning: --comments none
          1,2¶#N/A,5¶ => 1~2 => 1 row with an empty or null endpoint
          1 2¶#2 3¶3 4 => 1~2 3~4 => warning: --comments none
          `# weight source target¶5 1 2¶5 2 3` => 1~2 2~3 => "weight" holds weights
          1 2 0,5¶2 3 1,5 => 1~2 2~3 => columns 1 and 2 of 3
          a b 0,5¶c d 1,5 => a~b c~d => columns 1 and 2 of 3
          1;2;0,5¶2;3;1,5 => 1~2 2~3 => columns 1 and 2 of 3
          ,a,b¶,b,c => a~b b~c => nothing
          1,2,2020-01-01 10:00¶2,3,2020-01-02 11:00 => 1~2 2~3 => columns 1 and 2
          1 2¶2 3 0.5¶3 4 => 1~2 2~3 3~4 => more or fewer fields
          1 2 3 4¶2 3 4 1¶3 4 1 2 => 1~2 2~3 3~4 => warning: --format adjlist
          1,2¶2,NA¶NaN,3¶ => 1~2 => 2 rows with an empty or null endpoint
          "from","to"¶"a","NA"¶"b",NA => a~NA => warning: 1 row with an empty or null endpoint
          from,to¶NA,ZA¶ZA,\\N => NA~ZA => warning: "NA" was taken as a vertex
          1 2¶2 3¶3 4x => 1~2 2~3 3~4x => warning: "4x" is no whole number
          3 2¶1 2¶1 3 => 1~2 1~3 2~3 => warning: --header skips it
          `# Nodes: 9 Edges: 5¶1 2¶` => 1~2 => warning: may be cut short
          % bip¶1 1¶1 2 => left:1~right:1 left:1~right:2 => bipartite
          :START_ID(A),:END_ID(B)¶1,1 => A:1~B:1 => bipartite
          1 2¶2 1¶1 2¶3 3¶3 1 => 1~2 1~3 => Of 5 entries, merged 2 repeated or reversed edges and dropped 1 self-loop.
          1 1.0¶1 2 => 1~2 => dropped 1 self-loop
          0,1¶0,5¶5,6 => 0~1 0~5 5~6 => as pandas does, --header skips it
          0 1¶5 6¶6 7 => 0~1 5~6 6~7 => warning: as pandas does, --header skips it
          0,1¶5.0,6.0¶6.0,1.0 => 1~6 5~6 => as a header
          0,1¶a,b¶0,1¶b,c => a~b b~c => header or a total in mid-file
          ,0,1¶0,0,1¶1,1,2¶,0,1¶0,2,3 => 0~1 1~2 2~3 => header or a total in mid-file
          ,Unnamed: 0,0,1¶0,0,5,6¶1,1,6,7 => 5~6 6~7 => as a header
          ,0,1,2¶0,5,6,9¶1,6,7,9¶2,7,8,9¶3,8,9,9 => 5~6 6~7 7~8 8~9 => as a header
          a,b¶ann,bo¶bo,cy => ann~bo bo~cy => nothing
          SOURCE_FORUM,TARGET_FORUM¶a,b¶b,c => a~b b~c => nothing
          from,to¶1,2¶2,3¶Source,Target¶3,4 => 1~2 2~3 3~4 => header or a total in mid-file
          1 2¶2 3¶3 4¶Total 3 => 1~2 2~3 3~4 => header or a total in mid-file
          a,b¶b,c¶source,target => a~b b~c source~target => warning: like a header or a total
          source,target,weight¶a,b,1¶b,c,2¶Total,,3 => a~b b~c => warning: like a header or a total
          1 2¶2 3¶3 4¶u v => 1~2 2~3 3~4 u~v => warning: read as text
          | p | q |¶|---|:-:|¶| 1 | 2 |¶| 2 | 3 | => 1~2 2~3 => nothing
          | 0 | 1 |¶|--:|--:|¶| 0 | 1 |¶| 2 | 3 | => 0~1 2~3 => as a header
          +---+---+¶| p | q |¶+===+===+¶| a | b |¶+---+---+¶| b | c |¶+---+---+ => a~b b~c => nothing
          | Links | of 2025 |¶| p | q |¶|---|---|¶| a | b | => a~b => Skipped 1 line
          hash,nonce,from_address,to_address¶h,1,a,b => a~b => nothing
          ride,start_time,end_time,start_station_id,end_station_id¶r,1,2,3,4 => 3~4 => nothing
          user,friend,from_city,to_city¶a,b,x,y¶b,c,y,z => a~b b~c => "user" and "friend"
          foo,bar,from_date,to_date¶a,b,1,2¶b,c,3,4 => a~b b~c => "foo" and "bar"
          winner,loser¶a,b¶b,c => a~b b~c => nothing
          3,2,u,graph¶1,2¶1,3 => 1~2 1~3 2~3 => warning: size of the graph
          foo bar¶--- ---¶a b¶b c => a~b b~c => nothing
          _id,_labels,_start,_end,_type¶1,:P,,,¶2,:P,,,¶,,1,2,KNOWS => 1~2 => neither endpoint
          creationDate|Person1Id|Person2Id¶2010|1|2 => 1~2 => nothing
          `#Interaction ID,Interactor A,Interactor B¶7,1,2¶8,2,3` => 1~2 2~3 => nothing
          `#ff0000 a¶a b` => #ff0000~a a~b => not as a comment
          a knows b¶b likes c¶c knows a => a~b a~c b~c => columns 1 and 3
          1\t2,3,4¶2\t3 => 1~2 1~3 1~4 2~3 => warning: --format adjlist
          (1, 2)¶(2, 3)¶(3, 1) => 1~2 1~3 2~3 => nothing
          [('a', 'b, c'),¶ ('b, c', 'd')] => a~b, c b, c~d => nothing
          [[1 2]¶ [2 3]] => 1~2 2~3 => nothing
          {1, 2}¶{2, 3}¶ => 1~2 2~3 => nothing
          1 2;¶2 3;¶ => 1~2 2~3 => nothing
          Al B -> Cy¶Cy -> Di => Al B~Cy Cy~Di => nothing
          (0, 1),(0, 2)¶(0, 2),(1, 1) => (0, 1)~(0, 2) (0, 2)~(1, 1) => nothing
          id,friends¶a,"['b', 'c']"¶b,['c']¶c,[] => a~b a~c b~c => warning: --format adjlist
          `#,from,to¶1,a,b¶2,b,c` => a~b b~c => nothing
          `a,b¶b,#¶#,a` => a~b a~# b~# => not as a comment
          `1,2¶2,3¶#java,#jvm` => 1~2 2~3 => warning: --comments none
          a,b,1¶b,c,2¶p,q,size¶c,a,3 => a~b a~c b~c p~q => warning: like a header
          a,b¶b,c¶0,1¶c,a => a~b a~c b~c 0~1 => warning: like a header
          0,1¶1,2¶2,3 => 0~1 1~2 2~3 => warning: as pandas does
          a,b,1¶b,c,0¶c,a,2 => a~b a~c b~c => warning: --where '3!=0'
          `a b {'weight': 0}¶b c {'weight': 2}` => a~b b~c => warning: --where 'weight!=0'
          140 1 2¶140 1 3¶160 2 3 => 1~140 2~160 => warning: --source 2 --target 3
          Al Bo Cy Di¶Ed Fa Gu Ho¶Al Bo Gu Ho => Al~Bo Ed~Fa => warning: --source 3 --target 4
          """)
  void readsAndSaysWhatItAssumed(String text, String expected, String note) throws IOException {
    NamedGraph named = read(text);
    assertThat(String.join(" ", edges(named))).as(text).isEqualTo(expected);
    if (note.equals("nothing")) {
      assertThat(named.diagnostics()).as(text).isEmpty();
    } else {
      boolean warns = note.startsWith("warning: ");
      assertThat(Inputs.warnings(named)).as(text).hasSize(warns ? 1 : 0);
      assertThat(notes(named)).as(text).contains(note.replace("warning: ", ""));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          Al B,Cy D¶Cy D,Ed F => Al B~Cy D/Cy D~Ed F
          Doe, J;Roe, K¶Roe, K;Poe, L => Doe, J~Roe, K/Roe, K~Poe, L
          Doe,J Roe,K¶Roe,K Poe,L => Doe,J~Roe,K/Roe,K~Poe,L
          "Al B" "Cy D"¶"Cy D" e => Al B~Cy D/Cy D~e
          a, "b, c"¶"b, c" , d => a~b, c/b, c~d
          "Al" B,c¶c,"say ""hi""\" => "Al" B~c/c~say "hi"
          1\t2¶2 3¶3\t4 # why¶ => 1~2/2~3
          1 2 # why¶2 3 => 1~2/2~3
          a|b¶b|c => a~b/b~c
          a,\u00a0b¶\ufeffb,c => a~b/b~c
          <a> <b>¶<b> <c> => <a>~<b>/<b>~<c>
          PAR1,b¶b,c => PAR1~b/b~c
          1;2,0¶2;3,0 => 1~2/2~3
          1,000;2¶1;2 => 1,000~2/2~1
          9606.E12 9606.E13¶9606.E13 9606.E1 => 9606.E12~9606.E13/9606.E13~9606.E1
          1E2 10E1¶10E1 100 => 1E2~10E1/10E1~100
          9606.ENSP01 9606.ENSP02 150 => 9606.ENSP01~9606.ENSP02
          """)
  void splitsNamesWhereTheirAuthorMeant(String text, String expected) throws IOException {
    assertThat(String.join("/", edges(read(text)))).startsWith(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1 2¶2 3 4¶3 4 => line 2 => --format adjlist
          4 4¶2 3¶1 3¶1 2 4¶ => line 4 => --format metis
          1 2 5¶2 3 7¶3 4 8¶13 1 => line 4 => cut short
          source,target,weight¶a,b,1¶b,c => line 3 => cut short
          1,2¶2,3¶3, => line 3 => cut short
          `# Nodes: 9 Edges: 5¶1 2¶2 3` => declare 5 edges => cut short
          5¶1 2¶2 3 => line 1 => --header
          a¶b c¶c d => line 1 => one field
          a b¶New York b¶ => line 2 => Quote any names
          source,target¶Doe, J,Roe¶ => line 2 => Quote any names
          a,b¶b,"c¶c,d¶ => line 2 => never closes
          from,to¶from,x¶x,y => line 1 => --no-header
          id,label¶1,a¶2,b => table of nodes => --source
          Id,Name,Age¶1,a,3¶2,b,4 => table of nodes => --source
          id,foo¶1,a¶2,b¶3,c => table of nodes => --source
          :ID,born,:LABEL¶a,1,P¶b,2,P¶c,3,P => table of nodes => --source
          target,weight¶a,1¶b,2 => table of nodes => --source
          1 0.5¶2 0.25 => table of nodes => --source
          1: 2¶2: 3 => neighbours => --format adjlist
          a,b,c,d¶b,c,,¶c,d,, => neighbours => --format adjlist
          0 1 1 0¶1 0 1 0¶1 1 0 1¶ => 3 rows and 4 columns => --format edgelist
          ,x,y,z,w¶a,0,1,1,0¶b,1,0,1,0¶c,1,1,0,1¶d,0,0,1,0 => same labels => --format edgelist
          Title¶,a,b,c¶a,0,1,1¶b,1,0,1¶c,1,1,0 => adjacency matrix => --source
          0 2 3¶4 0 5¶6 7 0 => square => --format matrix
          1 1 1¶2 1 1¶2 2 1¶3 2 1¶1 3 1¶3 3 1 => incidence => --source 1 --target 2
          1.23457E+15,5¶5,6 => lost digits => whole numbers
          9007199254740992.0 5¶5 6 => lost digits => whole numbers
          1 2¶2 3¶3 4¶node1 node2¶ => line 4 => --no-header
          1,2,5¶2,3,5¶3,4,5¶weight,from,to¶5,4,1 => line 4 => one by one
          ,source¶0,5¶1,6 => one seems to be missing => --source
          ,1¶0,5¶1,6 => one seems to be missing => --source
          ,Unnamed: 0,from¶0,0,a¶1,1,b => one seems to be missing => --source
          | from |¶|---|¶| a |¶| b | => one seems to be missing => --source
          2020-01-01,1,2¶2020-01-02,2,3¶2020-01-03,3,4 => unclear => --source 2 --target 3
          ,0,1,2,3¶source,1,1,2,3¶target,2,3,3,4 => all the sources => Transpose
          SUID,name,selected,shared name¶7,a,false,a => table of nodes => --source
          shared interaction,shared name¶pp,a and b => line 2 => SIF or GraphML
          `# 0¶1 5¶2 7¶# 1¶2 9¶` => LGL => --format edgelist
          `1 Ann¶2 Bo¶3 Cy¶#¶1 2¶2 3¶` => TGF => --format edgelist
          t 2 1¶v 0 1 1¶v 1 1 1¶e 0 1 => v and e lines => --format edgelist
          1 2¶2 {}¶3 {}¶2 2¶3 {}¶ => line 5 => cut short
          1 2¶2 {}¶3 {}¶2 0¶ => no line for 1 vertex => cut short
          False,True,True,x¶True,False,True,y¶True,True,False,z => adjacency matrix => --source
          {0: [1, 2], 1: [2]} => Python dictionary => edge list
          <?xml version="1.0"?><Workbook/> => neither GraphML nor GEXF => CSV
          """)
  void refusesWithTheCauseAndTheWayOut(String text, String cause, String advice) {
    assertThat(refusal(text)).startsWith("input").contains(cause, advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1¶0 2¶1 2¶",
        "0 1¶1 2¶2 0¶",
        "1,2¶2,3¶3,1¶",
        "a,b¶b,c¶c,a¶",
        "# one¶1 2¶# two¶2 3¶#¶3 4¶"
      })
  void aPlainListHasNoNotes(String text) throws IOException {
    assertThat(read(text).graph().edgeCount()).isEqualTo(3);
    assertThat(read(text).notes()).isEmpty();
  }

  @Test
  void aHeaderIsKnownFarBelowTheFirstRows() throws IOException {
    String text = "1 2¶".repeat(3000) + "from to¶2 3¶";
    assertThat(edges(read(text))).containsExactly("1~2", "2~3");
    assertThat(edges(read(Inputs.reader().withHeader(false), text))).contains("from~to");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9,7,8,5¶0,1,1,0¶1,0,1,0¶1,1,0,1¶0,0,1,0",
        "9,0,2,3,0¶7,2,0,4,0¶8,3,4,0,5¶5,0,0,5,0",
        ",V1,V2,V3,V4¶1,0,1,1,0¶2,1,0,1,0¶3,1,1,0,1¶4,0,0,1,0"
      })
  void numbersMayLabelAMatrix(String text) throws IOException {
    assertGraph(read(text), 4, 4, 1);
  }

  @Test
  void optionsOverruleDetection() throws IOException {
    GraphReader reader = Inputs.reader();
    assertThat(edges(read(reader.withHeader(false), "source,target¶")))
        .containsExactly("source~target");
    assertThat(edges(read(reader.withHeader(true), "a,b¶b,c"))).containsExactly("b~c");
    assertThat(edges(read(reader.withHeader(true), "3¶1 2"))).containsExactly("1~2");
    assertThat(edges(read(reader.withHeader(true), "3 1¶1 2 7"))).containsExactly("1~2");
    assertThat(edges(read(reader.withSeparator(':'), "a,b:c"))).containsExactly("a,b~c");
    assertThat(edges(read(reader.withTarget("3"), "a knows b"))).containsExactly("a~b");
    assertThat(edges(read(reader.withSource("Y").withTarget("x"), "x,z,y¶a,b,c")))
        .containsExactly("c~a");
    assertThat(edges(read(reader.withFormat(Format.EDGELIST), "1 2¶2 3 4")))
        .containsExactly("1~2", "2~3");
    assertThat(refusal(reader.withSource("nope"), bytes("from,to¶a,b"), "input"))
        .contains("--source nope", "from, to");
  }

  @Test
  void wholeNumbersAscendAndKeepTheirSpelling() throws IOException {
    NamedGraph named = read("18446744073709551615 007¶7.0 -9223372036854775808¶7 7.0e+00¶-5 1e3¶");
    assertThat(names(named))
        .containsExactly("-9223372036854775808", "-5", "007", "7", "1000", "18446744073709551615");
    assertThat(named.vertex("7.0")).hasValue(3);
    assertThat(named.vertex("07")).isEmpty();
  }

  @Test
  void otherNamesKeepTheirOrderAndEverySpelling() throws IOException {
    NamedGraph named = read("9 7¶7 b¶b 7.0¶B 9¶");
    assertThat(names(named)).containsExactly("9", "7", "b", "7.0", "B");
    assertThat(named.vertex("7")).hasValue(1);
    assertThat(named.vertex("c")).isEmpty();
  }

  @Test
  void legacyEncodingsAreAssumedNamedOrRefused() throws IOException {
    NamedGraph assumed =
        Inputs.reader().read(new ByteArrayInputStream("Zoë,b\nb,c".getBytes(ISO_8859_1)), "input");
    assertThat(assumed.vertex("Zoë")).hasValue(0);
    assertThat(notes(assumed)).contains("Windows-1252", "--encoding");
    Charset japanese = Charset.forName("Shift_JIS");
    InputStream given = new ByteArrayInputStream("ポ|b".getBytes(japanese));
    assertThat(names(Inputs.reader().withEncoding(japanese).read(given, "input")))
        .containsExactly("ポ", "b");
    byte[] mixed = {'a', (byte) 0xc3, (byte) 0xab, ',', 'a', (byte) 0xeb};
    assertThat(refusal(Inputs.reader(), mixed, "input")).contains("--encoding");
    byte[] cut = Arrays.copyOf("1 2\n2 34".getBytes(UTF_16LE), 15);
    assertThat(refusal(Inputs.reader(), cut, "input")).contains("line 2", "UTF-16");
  }

  @Test
  void aTailOfZerosIsDamage() {
    assertThat(refusal("1 2¶".repeat(200) + "3 4" + "\0".repeat(50))).contains("line 201", "NUL");
  }

  @Test
  void anEmptyInputIsAnEmptyGraphWithANote() throws IOException {
    for (String text : List.of("", "¶¶", "source,target¶")) {
      assertGraph(read(text), 0, 0, 0);
      assertThat(notes(read(text))).contains("empty");
    }
  }
}
