package dev.tricover.io;

import static dev.tricover.io.Inputs.describe;
import static dev.tricover.io.Inputs.names;
import static dev.tricover.io.Inputs.notes;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.reader;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels as the names of vertices. */
class LabelsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        <gexf><graph><nodes><node id='a' label='Ann'/><node id='b' label='Bo'/>
        <node id='c' label='Bo'/><node id='d'/></nodes>
        <edges><edge source='a' target='c' label='x'/></edges></graph></gexf>""",
        """
        <graphml><key id='k' for='node' attr.name='Label'/><key id='n' for='node' attr.name='name'/>
        <key id='e' for='all' attr.name='label'/><graph>
        <node id='a'><data key='k'>Ann</data><data key='n'>x</data></node>
        <node id='b'><data key='y'><y:ShapeNode><y:NodeLabel>Bo<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
        <node id='c'><graph><node id='d'/></graph><data key='n'> Bo </data></node>
        <edge source='a' target='c'><data key='e'>x</data></edge></graph></graphml>""",
        """
        {"nodes": [{"id": "a", "label": "Ann"}, {"id": "b", "name": "Bo"},
        {"id": "c", "attributes": {"label": "Bo"}}, {"id": "d"}], "links": [["a", "c"]]}"""
      })
  void labelsAreOfferedAndThoseThatRepeatGetTheirIds(String text) throws IOException {
    assertThat(describe(read(text))).isEqualTo("a,b,c,d; a~c");
    assertThat(notes(read(text))).contains("--labels");
    assertThat(describe(read(reader().withLabels(true), text)))
        .isEqualTo("Ann,Bo (b),Bo (c),d; Ann~Bo (c)");
  }

  @Test
  void labelsNeverMergeVertices() throws IOException {
    String text =
        """
        {"links": [], "nodes": [{"id": "a", "label": "b"}, {"id": "b"}, {"id": "c", "label": "b (a)"},
        {"id": "d", "label": "7"}, {"id": "e", "label": "7.0"}]}""";
    assertThat(names(read(reader().withLabels(true), text)))
        .containsExactly("b (a) (a)", "b", "b (a)", "7 (d)", "7.0 (e)");
  }

  @Test
  void labelsThatOnlyRepeatTheIdsAreNotOffered() throws IOException {
    assertThat(notes(read("<gexf><graph><node id='a' label='a'/></graph></gexf>"))).isEmpty();
    assertThat(notes(read(reader().withLabels(true), "1 2¶"))).contains("changed nothing");
  }
}
