package dev.tricover.analysis.python;

import dev.tricover.Execution;
import dev.tricover.analysis.Questions;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.group.Grouped;
import dev.tricover.analysis.input.GraphSource;
import dev.tricover.analysis.input.Groups;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.input.NoteListener;
import dev.tricover.analysis.input.RunContext;
import dev.tricover.analysis.output.Outlet;
import dev.tricover.analysis.output.PunctuatedRows;
import dev.tricover.analysis.output.TableFile;
import dev.tricover.analysis.output.TableFormat;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.ClusteringChoice;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.Sides;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A graph of Python's, and the only class that Python names. Read it once, by {@link #read} or
 * {@link #frame}, and then {@link #ask} any question from any thread.
 */
public final class PythonGraph implements NoteListener {
  private static final Parameter SEED = Parameter.value("--seed", "N", "");
  private static final Parameter RAW_NAMES = Parameter.flag("--raw-names", "");

  /** The keywords that only the graph takes, since they say how it is read. */
  private static final Set<String> OF_GRAPH = Set.of("directed", "weight", "merge", "temp");

  /** The warnings of this thread's read or question. */
  private static final ThreadLocal<List<String>> WARNINGS = ThreadLocal.withInitial(ArrayList::new);

  private final Arguments own;
  private final ReadOptions options;
  private final RunContext context;
  private final Set<String> notes = new CopyOnWriteArraySet<>();
  private List<String> readWarnings = List.of();
  private List<String> inputs = List.of();
  private @Nullable LoadedGraph loaded;
  private @Nullable Groups groups;

  /**
   * Takes the graph's keywords, as {@link PackedTexts#keywords} reads them. 0 threads are all
   * cores.
   */
  public PythonGraph(byte[] keywords, int threads) {
    this(new Arguments(PackedTexts.keywords(keywords), Wording.PYTHON, null), threads);
  }

  private PythonGraph(Arguments own, int threads) {
    WARNINGS.remove();
    this.own = own;
    ReadOptions all = ReadOptions.DETECT;
    for (Option option : Option.values()) {
      String keyword = Choices.nameOf(option);
      if (own.given().containsKey(keyword) && !OF_GRAPH.contains(keyword)) {
        List<String> values = own.given().getOrDefault(keyword, List.of());
        if (values.size() != 1 && option != Option.WHERE) {
          throw new UsageException(keyword + "= takes one value.");
        }
        for (String value : values) {
          all = all.with(option, value);
        }
      }
    }
    options = ReadParameters.addTo(all, own);
    Execution execution = Execution.defaults().withProgress(Call::report);
    context =
        new RunContext(
            threads == 0 ? execution : execution.withThreads(threads),
            Wording.PYTHON,
            this,
            options.has(Option.WHERE),
            false);
  }

  /** Returns a call that another thread can watch and cancel. */
  public static Call call() {
    return new Call();
  }

  /** Returns the name of Python's exception for a failure, and its message. */
  public static String[] failure(Throwable thrown) {
    return PythonErrors.of(thrown);
  }

  /** Returns the columns or attributes that the options name. */
  public byte[] wantedColumns() {
    return PackedTexts.pack(options.forRead().wantedColumns());
  }

  /**
   * Reads files, or generates a graph. Edges that outgrow the heap go to disk if they can.
   *
   * @param countsOnly whether no question will need more than the disk can give
   */
  public void read(byte[] paths, boolean countsOnly) throws IOException {
    inputs = PackedTexts.unpack(paths);
    GraphSource source = source(inputs);
    Path temp = ReadParameters.temp(own);
    if (own.has(SEED) && !source.isGenerated()) {
      throw own.misuse("%s goes with rmat:SCALE or kron:SCALE only.", SEED);
    } else if (options.isGrouped()) {
      take(source.groups());
      return;
    }
    boolean plain =
        ReadParameters.isPlain(own)
            && !own.has(SEED)
            && !options.has(Option.TIME)
            && !options.has(Option.DROP_ISOLATED);
    try {
      take(
          countsOnly && plain
              ? source.open(temp)
              : source.load(own.seed(SEED, Inputs.DEFAULT_SEED)));
    } catch (OutOfMemoryError e) {
      // A pipe cannot be read again.
      if (countsOnly
          || !plain
          || !inputs.stream()
              .map(File::new)
              .allMatch(file -> file.isFile() || file.isDirectory())) {
        throw e;
      }
      take(source.open(temp));
    }
  }

  /** Returns how files are read, as JSON. */
  public String inspect(byte[] paths) throws IOException {
    return source(PackedTexts.unpack(paths)).inspect().figures().line();
  }

  /** Starts to read a table in memory, which has columns of these names and so many rows. */
  public FrameReader frame(byte[] names, int rows) {
    return new FrameReader(PackedTexts.unpack(names), rows, options, context, this);
  }

  /** Returns graphs that were read alike, as the groups of these names. */
  public static PythonGraph join(PythonGraph[] parts, byte[] packed, int threads) {
    List<String> names = PackedTexts.unpack(packed);
    PythonGraph all = new PythonGraph(parts[0].own, threads);
    List<Groups.Member> members = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      parts[i].require(Needs.EDGES, "Graphs", false);
      if (parts[i].options.directed() != all.options.directed()
          || parts[i].options.weighted() != all.options.weighted()) {
        throw new UsageException(
            "only one of the groups "
                + names.get(0)
                + " and "
                + names.get(i)
                + " has directions or weights. Read all with the same directed= and weight=.");
      }
      if (!Objects.equals(
          parts[i].own.text(ClusteringChoice.CLUSTERING),
          all.own.text(ClusteringChoice.CLUSTERING))) {
        throw new UsageException(
            "the groups were read with different clustering=. Give it to the question instead.");
      }
      members.add(new Groups.Member(names.get(i), null, parts[i].loaded()));
    }
    all.inputs = Stream.of(parts).flatMap(part -> part.inputs.stream()).toList();
    all.take(Groups.join(members, List.of(), "Graphs", all.context));
    return all;
  }

  /** Returns the groups' names, as {@link #names} does those of vertices. Times stay text. */
  public Object groupNames() {
    List<Groups.Member> members = Objects.requireNonNull(groups).members();
    List<String> names = members.stream().map(Groups.Member::name).toList();
    return members.stream().anyMatch(member -> member.start() != null)
        ? PackedTexts.pack(names)
        : PackedTexts.numbersOrPacked(names.size(), names::get);
  }

  /**
   * Returns a summary as JSON, a page as HTML, or a table as {@link ColumnBuffers}. With a {@code
   * file}, which is empty for none, a page is also saved there, and a table only goes there.
   */
  public @Nullable Object ask(
      String name, byte[] keywords, @Nullable LongBuffer numbers, byte[] file) throws IOException {
    WARNINGS.remove();
    Question question = Questions.named(name);
    Arguments arguments =
        new Arguments(withOwn(question, PackedTexts.keywords(keywords)), Wording.PYTHON, numbers);
    Plan plan = question.plan(arguments);
    if (plan.seed().isPresent()) {
      throw new UsageException(
          "seed= goes with rewire=True. A generated graph takes its own in Graph.");
    }
    Form form = groups == null ? plan.form() : Grouped.form(plan);
    Outlet outlet =
        file.length == 0
            ? null
            : open(
                Path.of(PackedTexts.unpack(file).get(0)), question.inputs(inputs, arguments), form);
    require(plan.needs(), name, outlet != null && outlet.ending().isXml());
    Answer answer = groups == null ? plan.work().apply(loaded()) : Grouped.answer(plan, groups);
    if (answer instanceof Answer.Summary summary) {
      return summary.figures().withWarnings(readWarnings).line();
    } else if (answer instanceof Answer.Document page) {
      if (outlet != null) {
        outlet.destination().write(page.html());
      }
      return page.html();
    } else if (outlet == null) {
      return new ColumnBuffers((Table) answer);
    }
    TableFormat format = TableFormat.of(outlet.ending(), TableFormat.JSON, TableFormat.CSV);
    String raw = arguments.has(RAW_NAMES) ? null : arguments.spell("%s", RAW_NAMES);
    TableFile.Rows rows =
        TableFile.takesPairs(form, outlet.ending())
            ? null
            : new PunctuatedRows(format, outlet, raw, this::note);
    new TableFile(outlet, rows, this::note).write((Table) answer, Call::report);
    return null;
  }

  /**
   * Returns the vertices' names: as an array of longs if each is a plain number, and else packed.
   */
  public Object names() {
    return PackedTexts.numbersOrPacked(loaded().vertexCount(), loaded()::name);
  }

  /** Returns the same for the own names of one side, with 0 for the vertices of the other. */
  public Object ownNames(boolean right) {
    Sides sides = Objects.requireNonNull(loaded().sides());
    return PackedTexts.numbersOrPacked(
        loaded().vertexCount(), v -> sides.isRight(v) == right ? sides.ownName(v) : "0");
  }

  /** Returns the vertices of one side of a two-mode graph, and null for any other graph. */
  public int @Nullable [] side(boolean right) {
    return loaded().sides() == null ? null : loaded().side(right);
  }

  /** Returns the number of vertices and edges together. */
  public long size() {
    Stream<LoadedGraph> all =
        groups == null ? Stream.of(loaded()) : groups.members().stream().map(Groups.Member::loaded);
    return all.mapToLong(each -> each.vertexCount() + each.size()).sum();
  }

  public byte[] notes() {
    return PackedTexts.pack(List.copyOf(notes));
  }

  /** Returns the warnings of the read. */
  public byte[] warnings() {
    return PackedTexts.pack(readWarnings);
  }

  /** Returns the warnings of this thread's last question. */
  public byte[] newWarnings() {
    return PackedTexts.pack(WARNINGS.get());
  }

  @Override
  public void tell(Diagnostic.Kind kind, String text) {
    if (kind == Diagnostic.Kind.NOTE) {
      notes.add(text);
    } else {
      WARNINGS.get().add(text);
    }
  }

  /** Returns the size in words, between brackets. */
  public String describe() {
    String text = (loaded().isInMemory() ? loaded().network() : loaded().simple()).toString();
    return text.substring(text.indexOf('['));
  }

  /** Frees the working file, if there is one. */
  public void close() {
    loaded().close();
  }

  private LoadedGraph loaded() {
    return Objects.requireNonNull(loaded);
  }

  void take(Groups read) {
    groups = read;
    readWarnings = List.copyOf(WARNINGS.get());
  }

  void take(LoadedGraph read) {
    loaded = read;
    readWarnings = List.copyOf(WARNINGS.get());
    if (own.has(ClusteringChoice.CLUSTERING)) {
      ClusteringChoice.of(own).check(read);
    }
  }

  private GraphSource source(List<String> paths) {
    return new GraphSource(paths, options, InputStream.nullInputStream(), context);
  }

  /** Returns a call's keywords, with those of the graph that say what it holds. */
  private Map<String, List<String>> withOwn(Question question, Map<String, List<String>> given) {
    List<String> known = new ArrayList<>(List.of(RAW_NAMES.keyword()));
    for (Parameter parameter : question.parameters) {
      known.add(parameter.keyword());
    }
    known.removeAll(OF_GRAPH);
    for (String keyword : given.keySet()) {
      if (!known.contains(keyword)) {
        throw UsageException.unknown("keyword", keyword, known);
      }
    }
    Map<String, List<String>> all = new HashMap<>(own.given());
    all.remove(SEED.keyword());
    all.putAll(given);
    return all;
  }

  private Outlet open(Path file, List<String> read, Form form) throws IOException {
    if (form.isSummary()) {
      throw new UsageException("this answer is a summary, and only a table or a page is written.");
    }
    return Outlet.ofFile(file, read, form.formats(), false, this::note);
  }

  private void require(Needs needs, String question, boolean graphFile) {
    if (groups == null && !loaded().isInMemory() && (needs != Needs.COUNTS || graphFile)) {
      throw new OutOfMemoryError(question + " needs the whole graph in memory");
    } else if ((needs == Needs.DIRECTIONS || needs == Needs.ARCS) && !options.directed()) {
      throw own.misuse(
          "%s needs directions here: make the graph with %s", question, ReadParameters.DIRECTED);
    }
  }
}
